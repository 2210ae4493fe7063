import { kindOf, TestwireError } from '@testwire/events';

/** The arguments for each row of what `.each` was given. Rows are spread if all are arrays. */
export function rowsOf(table: unknown, cells: unknown[]): (readonly unknown[])[] {
  if (!Array.isArray(table)) throw invalid(`each takes an array of rows, not ${kindOf(table)}.`);
  if ('raw' in table) return templateRows(table, cells).map((row) => [row]);
  if (cells.length > 0) throw invalid('each takes one array that holds all the rows.');
  const rows: unknown[] = Array.from(table);
  return rows.every(Array.isArray) ? rows : rows.map((row) => [row]);
}

/** A tagged template, whose first line names the columns. */
function templateRows([heading = '', ...gaps]: string[], cells: unknown[]): object[] {
  const columns = heading.split('|').map((column) => column.trim());
  const isWellFormed =
    columns.every((column) => /^\S+$/.test(column)) && gaps.every((gap) => /^[\s|]*$/.test(gap));
  if (!isWellFormed || cells.length % columns.length !== 0) {
    throw invalid(
      `The table of each needs a line of column names, and then a \${value} for each column in every row.`,
    );
  }
  return Array.from({ length: cells.length / columns.length }, (_, row) =>
    Object.fromEntries(columns.map((column, at) => [column, cells[row * columns.length + at]])),
  );
}

function invalid(message: string): Error {
  return new TestwireError('INVALID_ARGUMENT', message);
}
