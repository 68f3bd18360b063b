/** A spreadsheet takes a cell that begins with one of these for a formula. */
const FORMULA = /^[\s\uFEFF]*[=+\-@＝＋－＠]|^[\t\r]/;

/** Writes CSV that no spreadsheet runs as a formula. The byte-order mark makes Excel read it as UTF-8. */
export function toCsv(rows: ReadonlyArray<ReadonlyArray<string | number>>): string {
  const cell = (value: string | number): string => {
    if (typeof value === 'number') return String(value);
    // A spreadsheet that splits at semicolons or tabs would start a cell in the middle of the quotes.
    const text = (FORMULA.test(value) ? `'${value}` : value).replace(/([;\t\r\n])(?=[ "]*[=+\-@])/g, "$1'");
    return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return `\uFEFF${rows.map((row) => `${row.map(cell).join(',')}\r\n`).join('')}`;
}
