import type { CellRange, SheetRow } from './sheet';

/** Gives each cell of these columns the value that a merged range shows over it, which is that of its first cell. */
export function withMergedValues(
  rows: readonly SheetRow[],
  merges: readonly CellRange[],
  columns: readonly number[],
): readonly SheetRow[] {
  if (merges.length === 0) return rows;
  const cellsByRow = new Map(rows.map(({ number, cells }) => [number, cells]));
  const filled = rows.map(({ number, cells }) => ({ number, cells: [...cells] }));
  const downwards = filled.toSorted((a, b) => a.number - b.number);
  for (const column of columns) {
    const ranges = merges
      .filter(({ top, left, right }) => left <= column && column <= right && cellsByRow.has(top))
      .sort((a, b) => b.top - a.top);
    for (const { number, cells } of downwards) {
      while ((ranges.at(-1)?.bottom ?? number) < number) ranges.pop();
      const range = ranges.at(-1);
      if (range && range.top <= number) cells[column] = cellsByRow.get(range.top)?.[range.left];
    }
  }
  return filled;
}
