import type { Header, Places } from './find-header';
import type { Cell, CellRange, SheetRow } from './sheet';

const isBlank = (cell: Cell | undefined): boolean => !cell?.text.trim();

export const columnsOf = (places: Places): number[] => [...places.values()].flat();

/** Two rows as one header. A heading from above counts where nothing stands below it, unless the lower row has it too. */
export function stacked(upper: Header, lower: Header): Header {
  if (upper.number !== lower.number - 1) return lower;
  const [cells, places] = [[...lower.cells], new Map(lower.places)];
  for (const [field, columns] of upper.places) {
    const open = columns.filter((column) => isBlank(lower.cells[column]));
    if (places.has(field) || open.length === 0) continue;
    places.set(field, open);
    for (const column of open) cells[column] = upper.cells[column];
  }
  // A column that is not read keeps its heading, so that it can be named.
  const read = columnsOf(upper.places);
  if (read.length > 0)
    upper.cells.forEach((cell, column) => {
      if (isBlank(cells[column]) && !read.includes(column)) cells[column] = cell;
    });
  return { number: lower.number, cells, places };
}

/** Whether the row under a header belongs to it: under each heading it is blank, or has another heading. */
export function continuesHeader(header: Header, row: Header): boolean {
  const named = columnsOf(row.places);
  // A heading that the row has too may be a group's, as "Address" is over "Province" and "Address".
  const columns = [...header.places].flatMap(([field, at]) => (row.places.has(field) ? [] : at));
  return (
    row.number === header.number + 1 &&
    named.length > 0 &&
    columns.every((column) => isBlank(row.cells[column]) || named.includes(column))
  );
}

/** Leaves out the rows that the header's merged cells reach down into, which hold headings of other columns. */
export function belowHeader(
  header: Header,
  rows: readonly SheetRow[],
  merges: readonly CellRange[],
): SheetRow[] {
  const columns = columnsOf(header.places);
  const lastRow = merges
    .filter(({ top, left }) => top <= header.number && columns.includes(left))
    .reduce((last, { bottom }) => Math.max(last, bottom), header.number);
  return rows.filter(
    ({ number, cells }) => number > lastRow || !columns.every((at) => isBlank(cells[at])),
  );
}
