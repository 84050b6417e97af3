import type { FoundRecord, RecordFinder } from '@tandian/contracts';
import { type DatabaseOf, Prisma } from '@tandian/database';
import { byId, Money } from '@tandian/kernel';
import { type SearchWord, searchWords } from '@tandian/search';

interface Findable {
  /** A SELECT, up to its WHERE, of the fields of a `FoundRecord`, with the amount's `currency` beside it. */
  readonly select: Prisma.Sql;
  /** Which of the records staff may see, if not all. */
  readonly only?: Prisma.Sql;
  readonly having?: (words: readonly SearchWord[]) => Prisma.Sql;
  /** The column that names the account to which a record belongs. */
  readonly owner?: Prisma.Sql;
}

type Row = Omit<FoundRecord, 'amount'> & { amount: bigint | null; currency: string | null };

const toRecord = ({ amount, currency, ...record }: Row): FoundRecord => ({
  ...record,
  amount: amount === null || currency === null ? null : Money.of(amount, currency),
});

/** Each way of finding is a query of its own, so that each uses its own index. */
export const recordFinder =
  (
    database: DatabaseOf,
    { select, only = Prisma.sql`true`, having, owner }: Findable,
  ): RecordFinder =>
  async ({ number, accountIds, limit, ...search }) => {
    const where = (rest: Prisma.Sql): Promise<Row[]> =>
      database.query`${select} WHERE ${only} AND ${rest}`;
    const newest = (condition: Prisma.Sql): Promise<Row[]> =>
      where(Prisma.sql`${condition} ORDER BY id DESC LIMIT ${limit}`);
    const words = searchWords(search.words);

    // The expression is that of the table's `…_number` index.
    const numbered = number
      ? await where(Prisma.sql`right(id::text, 8) = ${number.toLowerCase()}::text`)
      : [];
    const named = having && words.length > 0 ? await newest(having(words)) : [];
    const owned =
      owner && accountIds.length > 0
        ? await newest(Prisma.sql`${owner} = ANY(${accountIds}::uuid[])`)
        : [];
    return [...byId([...numbered, ...named, ...owned]).values()].slice(0, limit).map(toRecord);
  };
