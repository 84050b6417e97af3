import type { TableName } from '@tandian/database';
import type { Cipher } from '@tandian/runtime';
import type { SearchIndex } from './search-index';
import { runsIn, searchTextOf, type SearchWord } from './search-text';

const keysOf = (cipher: Cipher, searchText: string): number[] =>
  runsIn(searchText).map((run) =>
    Buffer.from(cipher.fingerprint(`search:${run}`), 'base64url').readInt32BE(),
  );

/** The index of a field that is stored encrypted. It keeps no text, and only the secret key makes its keys. */
export const sealedSearchIndex = <Row>(
  cipher: Cipher,
  table: TableName,
  field: keyof Row & string,
  open: (row: Row) => (string | null)[],
): SearchIndex<Row> => ({
  table,
  fields: [field],
  columnsOf: (row) => ({ searchKeys: keysOf(cipher, searchTextOf(open(row))) }),
});

/** For Prisma. There is no text to have the last say, so a row must have every key of the word. */
export const matchingSealed = (
  cipher: Cipher,
  { folded }: SearchWord,
): { searchKeys: { hasEvery: number[] } } => ({ searchKeys: { hasEvery: keysOf(cipher, folded) } });
