// Which cells of a row hold a student's name and number.
import { nameKey } from '../typed-text.ts';

export interface Columns {
  /** In the order in which they are read out. */
  name: number[];
  id: number | undefined;
}

const titles = (list: string): string[] => list.split(',').map((title) => squeezed(title));

/** In each list, an earlier title is preferred. */
const FULL = titles(
  'full name,student name,display name,pupil name,name,names,student,students,pupil,candidate,learner,participant,schüler,élève,nom complet,nombre completo,alumno,naam,namn,navn,nome,nom,nombre',
);
const GIVEN = titles('first name,given name,forename,first,vorname,prénom,voornaam,förnamn,fornavn,imię,nombre,nome');
const FAMILY = titles(
  'last name,family name,surname,last,nachname,familienname,nom de famille,apellidos,apellido,achternaam,efternamn,etternavn,nazwisko,cognome,nom,name,naam',
);
const ID = titles(
  'student id,student number,student no,sis user id,id number,candidate number,matrikelnummer,numéro étudiant,studentnummer,user id,id,username,login',
);

function squeezed(title: string): string {
  return nameKey(title.replace(/[\s_.#*:-]+/g, ''));
}

/** Nothing unless the row is a header with a column of names. */
export function columnsOfHeader(row: readonly string[]): Columns | undefined {
  const cells = row.map(squeezed);
  const find = (wanted: string[]): number | undefined =>
    wanted.map((title) => cells.indexOf(title)).find((index) => index >= 0);
  const [full, given, family] = [find(FULL), find(GIVEN), find(FAMILY)];
  const name =
    given !== undefined && family !== undefined && given !== family ? [given, family] : [full ?? given ?? family];
  return name.every((index) => index !== undefined) ? { name, id: find(ID) } : undefined;
}

/** With no header, one column with digits is taken for numbers, and one or two without for the name. */
export function columnsOfContent(rows: ReadonlyArray<readonly string[]>): Columns | undefined {
  const width = Math.max(...rows.map((row) => row.length));
  const used = Array.from({ length: width }, (_, index) => index).filter((index) => rows.some((row) => row[index]));
  if (used.length === 1) return { name: used, id: undefined };
  const numbers = used.filter((index) => rows.every((row) => /^\S*\d\S*$/.test(row[index] ?? '')));
  const name = used.filter((index) => rows.every((row) => !/[\d@]/.test(row[index] ?? '')));
  const isClear =
    numbers.length <= 1 && name.length >= 1 && name.length <= 2 && numbers.length + name.length === used.length;
  return isClear ? { name, id: numbers[0] } : undefined;
}
