// Finds the columns of a roster file that hold a student's name and number.
import { nameKey } from '../typed-text.ts';

export interface Columns {
  /** The columns of the name, in the order in which they are joined. */
  name: number[];
  id: number | undefined;
}

const titles = (list: string): string[] => list.split(',').map((title) => titleKey(title));

/** In each of these lists, an earlier title is preferred to a later one. */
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

function titleKey(title: string): string {
  return nameKey(title.replace(/[\s_.#*:-]+/g, ''));
}

/** Returns undefined unless the row is a header with a column of names. */
export function columnsOfHeader(row: readonly string[]): Columns | undefined {
  const cells = row.map(titleKey);
  const find = (wanted: string[]): number | undefined =>
    wanted.map((title) => cells.indexOf(title)).find((index) => index >= 0);
  const [full, given, family] = [find(FULL), find(GIVEN), find(FAMILY)];
  const name =
    given !== undefined && family !== undefined && given !== family ? [given, family] : [full ?? given ?? family];
  return name.every((index) => index !== undefined) ? { name, id: find(ID) } : undefined;
}

/**
 * Guesses the columns of a file with no header. One column with digits is taken as the student number, and one or two
 * columns without digits as the name.
 */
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
