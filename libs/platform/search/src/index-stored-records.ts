import {
  type DatabaseOf,
  Prisma,
  type SearchColumns,
  searchColumns,
  Table,
} from '@tandian/database';
import type { Job } from '@tandian/jobs';
import type { SearchIndex } from './search-index';

const ROWS_AT_ONCE = 500;

/** Makes the search columns of the rows that lack them. A migration empties `search_keys` to have that done. */
export function indexStoredRecords<Row extends { id: string }>(
  database: DatabaseOf,
  index: SearchIndex<Row>,
): Job {
  const table = new Table<Row & Partial<SearchColumns>>(database, index.table);
  const indexSome = (): Promise<number> =>
    database.transaction(async () => {
      const rows = await table.lockFirst(Prisma.sql`search_keys IS NULL`, ROWS_AT_ONCE);
      await table.update(
        rows.map((row) => ({ ...row, ...index.columnsOf(row) })),
        new Set(searchColumns),
      );
      return rows.length;
    });
  return {
    name: `${index.table}-search-index`,
    async run() {
      while ((await indexSome()) === ROWS_AT_ONCE);
    },
  };
}
