import { messageOf } from '@invigil/protocol';
import { parse } from 'csv-parse/sync';
import { tidy } from '../typed-text.ts';
import { type Columns, columnsOfContent, columnsOfHeader } from './columns.ts';
import type { Listed } from './roster.ts';
import { decodeRosterFile, unreadable } from './text-encoding.ts';

interface Row {
  cells: string[];
  line: number;
}

const SEPARATORS = ['\t', ';', ',', '|'];
/** The header must be within this many rows, because a title or a date may come before it. */
const HEADER_WITHIN = 12;
const MAX_ROWS = 20_000;
const MAX_COLUMNS = 2000;

/** Reads the students from pasted names or a CSV file. `notes` says what the uploader should check. */
export function readRosterFile(bytes: Buffer, encoding?: string): { students: Listed[]; notes: string[] } {
  const { text, guessed } = decodeRosterFile(bytes, encoding);
  // Excel names its separator in a first line, and old programs end a file with Ctrl+Z.
  const body = text.replace(/^"?sep=."?(?=[\r\n])/i, '').replace(/\cZ\s*$/, '');
  const notes = guessed ? [`The file does not name its encoding, and was read as ${guessed}. Check the accents.`] : [];
  const tables = SEPARATORS.filter((each) => body.includes(each) || each === ',').map((separator) => ({
    separator,
    ...split(body, separator),
  }));

  const headed = tables.flatMap((table) => headerOf(table.rows).map((header) => ({ ...table, ...header })));
  const [best] = headed.sort((a, b) => b.width - a.width);
  if (best) {
    if (best.failure) throw best.failure;
    const rows = best.rows
      .slice(best.index + 1)
      .filter(({ cells }) => cells.join() !== best.rows[best.index]?.cells.join());
    const wide = rows.find(({ cells }) => cells.slice(best.width).some(Boolean));
    if (wide && best.width > 1)
      throw unreadable(
        `Line ${wide.line} has more cells than the header. Put quotes around a cell that holds "${best.separator}".`,
      );
    return { students: best.width > 1 ? studentsOf(rows, best.columns) : rows.map(asName), notes };
  }

  const [table] = tables;
  if (table?.failure) throw table.failure;
  const all = table?.rows ?? [];
  // In a list of names, a comma is part of "Lee, Anna".
  if (
    table?.separator === ',' &&
    all.every(
      ({ cells }) =>
        cells.filter(Boolean).length <= 2 && (cells.filter(Boolean).length === 1 || !/[\d@]/.test(cells.join())),
    )
  ) {
    return { students: all.map(asName), notes };
  }
  const rows = all.slice(all.findIndex(({ cells }) => cells.filter(Boolean).length > 1));
  const columns = columnsOfContent(rows.map(({ cells }) => cells));
  if (!columns)
    throw unreadable(
      'It is not clear which column holds the names. Add a first row with "Name", and with "ID" for student numbers.',
    );
  return { students: studentsOf(rows.length > 1 ? rows : all, columns), notes };
}

/**
 * Splits text into rows, and leaves out blank ones. After a failure it also returns the rows read so far, because a
 * header among them shows that the separator was the right one.
 */
function split(text: string, delimiter: string): { rows: Row[]; failure?: Error } {
  const rows: Row[] = [];
  try {
    parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== '\t',
      on_record(record: string[], { lines }) {
        if (rows.length === MAX_ROWS || record.length > MAX_COLUMNS) throw new Error('it has too many rows or columns');
        const cells = record.map((cell) => tidy(cell).replace(/^="(.*)"$|^'(?=\d)/, '$1'));
        if (cells.some(Boolean)) rows.push({ cells, line: lines });
        return null;
      },
    });
    return { rows };
  } catch (error) {
    return {
      rows,
      failure: unreadable(`The file cannot be read after line ${rows.at(-1)?.line ?? 0}: ${messageOf(error)}.`),
    };
  }
}

/** Finds the header. A title such as "Students" also looks like one, so the row with the most cells wins. */
function headerOf(rows: readonly Row[]): Array<{ index: number; columns: Columns; width: number }> {
  return rows
    .slice(0, HEADER_WITHIN)
    .flatMap(({ cells }, index) => {
      const columns = columnsOfHeader(cells);
      return columns ? [{ index, columns, filled: cells.filter(Boolean).length, width: cells.length }] : [];
    })
    .sort((a, b) => b.filled - a.filled)
    .slice(0, 1);
}

function asName({ cells, line }: Row): Listed {
  return { name: cells.filter(Boolean).join(', '), place: `Line ${line}` };
}

function studentsOf(rows: readonly Row[], { name, id }: Columns): Listed[] {
  return rows.map(({ cells, line }) => ({
    name: name.flatMap((index) => cells[index] || []).join(' '),
    sentinel: (id !== undefined && cells[id]) || undefined,
    place: `Line ${line}`,
  }));
}
