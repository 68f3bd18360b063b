import { describe, expect, it } from 'vitest';
import { readRosterFile } from './read-roster-file.ts';
import { seatsFor, toRoster } from './roster.ts';

const read = (file, encoding) => toRoster(readRosterFile(Buffer.from(file), encoding).students);
const CLEAN = 'ID,Name\n007,Zoë Šimek\n8,Anna O’Lee\n9,Anna O’Lee\n';
const STUDENTS = [
  { sentinel: '007', name: 'Zoë Šimek' },
  { sentinel: '8', name: 'Anna O’Lee' },
  { sentinel: '9', name: 'Anna O’Lee' },
];
const cp1252 = Buffer.from(CLEAN.replace('Š', '\x8a').replaceAll('’', '\x92'), 'latin1');

describe('a file gives the same roster as a clean one', () => {
  it.each([
    ['when it is clean', CLEAN],
    ['with semicolons, a mark and Windows line ends', `\uFEFF${CLEAN.replaceAll(',', ';').replaceAll('\n', '\r\n')}`],
    ["as Excel's Unicode text", Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
    ['in UTF-16 with no mark', Buffer.from(CLEAN, 'utf16le').swap16()],
    ['in Windows-1252', cp1252],
    ['with decomposed accents and old line ends', CLEAN.normalize('NFD').replaceAll('\n', '\r')],
    ['with titles and blank rows', `sep=,\nStudents,\nMaths; 7b,\n\n,\n${CLEAN.replace('\n8', '\n\n , \n8')}\n\n`],
    ['with quotes and stray space', '"id", " NAME "\n="007", "Zoë\u00A0 Šimek"\n8,"Anna O’Lee"\n9 , Anna O’Lee\u200B'],
    [
      'with the name in two columns, among others',
      'Nr;NACHNAME;Vorname;Klasse;Matrikelnummer\n1;Šimek;Zoë;7b;007\n2;O’Lee;Anna;7b;8\n3;O’Lee;Anna;7b;9',
    ],
    ['with no header', CLEAN.replace(/.*\n/, '')],
  ])('%s', (_, file) => {
    expect(read(file)).toEqual(STUDENTS);
  });
});

it('says when it has had to guess the encoding, and takes one that is named', () => {
  expect([cp1252, Buffer.from(CLEAN)].map((file) => readRosterFile(file).notes.length)).toEqual([1, 0]);
  expect(read(Buffer.from('\xa3ukasz', 'latin1'), 'windows-1250')[0].name).toBe('Łukasz');
});

it('pasted names keep their commas, namesakes get a seat each, and seats outlast a new order', () => {
  const roster = read('Lee, Anna\n\n  Tom Ray \nTom Ray\n');

  expect(roster.map(({ name }) => name)).toEqual(['Lee, Anna', 'Tom Ray', 'Tom Ray']);
  expect(new Set(roster.map(({ sentinel }) => sentinel)).size).toBe(3);
  expect(read('Name\nTom Ray\nTom Ray\nLee, Anna')).toEqual(expect.arrayContaining(roster));
});

it.each([
  ['PK\x03\x04…', /spreadsheet file. Save it as CSV/],
  ['ID,Name\n1,Ann\n1,Bob', /Line 3 has the same number as line 2/],
  ['ID,Name\n1,Ann\0\n2,Bob', /not text in/],
  ['ID,Name\n1,Ann\n2,', /Line 3 has no name/],
  ['ID,Name\n1,Lee, Ann', /Line 2 has more cells than the header/],
  ['ID,Name\n1.23457E+11,Ann', /rounded/],
  ['ID,Name\n1,"Ann\n2,Bob', /cannot be read after line 1/],
  ['a;b;c\nAnn;Lee;Maths', /which column holds the names/],
])('%j is refused with its cause', (file, message) => {
  expect(() => read(file)).toThrow(message);
});

it('a typed name finds its seat in any case and order, and namesakes with numbers are asked for those', () => {
  expect([seatsFor('simek, ZOE', STUDENTS), seatsFor('9', STUDENTS), seatsFor('Zoe', STUDENTS)]).toEqual([
    [STUDENTS[0]],
    [STUDENTS[2]],
    [],
  ]);
  expect(() => seatsFor("anna o'lee", STUDENTS)).toThrow(/student number/);
});
