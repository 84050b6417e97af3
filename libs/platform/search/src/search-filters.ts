import { cityKey } from '@tandian/cities';
import { allOf, Prisma } from '@tandian/database';
import { type SearchWord, searchWords } from './search-text';

// The keys let the planner use the index for a rare word, and walk the list's own order for a common
// one. Keys may collide, so the text has the last say.

interface WordFilter {
  searchKeys: { hasEvery: number[] };
  searchText: { contains: string };
}

/** For Prisma, whose `contains` takes % and _ as patterns. */
export const matching = (search: string | undefined): { AND: WordFilter[] } => ({
  AND: searchWords(search).map(({ keys, folded }) => ({
    searchKeys: { hasEvery: keys },
    searchText: { contains: folded.replace(/[\\%_]/g, '\\$&') },
  })),
});

const wholeText = Prisma.sql`search_text`;
/** The first of the index's fields, where the others are not for the person who is searching. */
const firstField = Prisma.sql`split_part(search_text, E'\\n', 1)`;

export const matchingSql = (
  words: readonly SearchWord[],
  within: 'all' | 'first' = 'all',
): Prisma.Sql =>
  allOf(
    ...words.map(
      ({ keys, folded }) =>
        Prisma.sql`search_keys @> ${keys}::int[] AND strpos(${within === 'all' ? wholeText : firstField}, ${folded}::text) > 0`,
    ),
  );

export const sameCity = (city: string): Prisma.Sql => Prisma.sql`city_key = ${cityKey(city)}`;
