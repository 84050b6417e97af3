import type { BusinessDate } from '@tandian/kernel';
import { Prisma } from './generated/client';

/** Keeps the filters that were given. Prisma is set to refuse `undefined` rather than ignore it. */
export const given = <Filters extends object>(
  filters: Filters,
): { [Name in keyof Filters]?: Exclude<Filters[Name], undefined> } =>
  Object.fromEntries(Object.entries(filters).filter(([, value]) => value !== undefined)) as never;

/** The conditions that were given, for raw SQL. */
export const allOf = (...conditions: (Prisma.Sql | undefined | '' | false)[]): Prisma.Sql =>
  Prisma.join(
    [Prisma.sql`true`, ...conditions.flatMap((condition) => (condition ? [condition] : []))],
    ' AND ',
  );

/**
 * For `= ANY(…)`. The subquery hides how many there are, so that PostgreSQL keeps one plan instead of
 * making one each time, which takes longer than a look-up does.
 */
export const listOf = (values: readonly string[], type: 'uuid' | 'text' = 'uuid'): Prisma.Sql =>
  Prisma.sql`(SELECT ${values}::${Prisma.raw(type)}[])::${Prisma.raw(type)}[]`;

/** The rows whose deadline or reminder has come. */
export const dueBy = (
  now: Date,
): { OR: ({ dueAt: { lte: Date } } | { remindAt: { lte: Date } })[] } => ({
  OR: [{ dueAt: { lte: now } }, { remindAt: { lte: now } }],
});

export interface Batch {
  readonly after: string | undefined;
  readonly limit: number;
}

interface Model<Where> {
  findMany(query: {
    where: Where;
    select: { id: true };
    orderBy: { id: 'asc' };
    take?: number;
  }): PromiseLike<{ id: string }[]>;
}

/** The ids of a Prisma model's rows that match: all of them, or the next batch. */
export async function idsWhere<Id extends string, Where extends object>(
  model: Model<Where>,
  where: Where,
  batch?: Batch,
): Promise<Id[]> {
  const rows = await model.findMany({
    where: batch?.after ? { ...where, id: { gt: batch.after } } : where,
    select: { id: true },
    orderBy: { id: 'asc' },
    ...given({ take: batch?.limit }),
  });
  return rows.map(({ id }) => id as Id);
}

export const startOfDay = (date: BusinessDate, timeZone: string): Prisma.Sql =>
  Prisma.sql`(${date}::text::timestamp AT TIME ZONE ${timeZone})`;

/** Within a span, such as `1 month`, of the platform's calendar. */
export const during = (
  column: Prisma.Sql,
  firstDay: BusinessDate,
  length: string,
  timeZone: string,
): Prisma.Sql =>
  Prisma.sql`(${column} >= ${startOfDay(firstDay, timeZone)}
    AND ${column} < (${firstDay}::text::timestamp + ${length}::text::interval) AT TIME ZONE ${timeZone})`;
