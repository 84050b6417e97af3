import {
  type ArgType,
  type ColumnType,
  ColumnTypeEnum,
  type SqlQuery,
  type SqlResultSet,
} from '@prisma/driver-adapter-utils';

/** PostgreSQL infers a parameter's type from the statement. */
const INFERRED: ArgType = { scalarType: 'unknown', arity: 'scalar' };

/** A statement in the form that Prisma's driver takes. */
export const toQuery = (sql: string, args: unknown[] = []): SqlQuery => ({
  sql,
  args,
  argTypes: args.map(() => INFERRED),
});

type Parse = (text: string) => unknown;

const toDate: Parse = (text) => new Date(text);
const fromJson: Parse = (text) => JSON.parse(text) as unknown;
const each =
  (parse: Parse): Parse =>
  (items) =>
    (items as unknown as (string | null)[]).map((item) => (item === null ? null : parse(item)));

/** The driver leaves these types as text. They are read as Prisma's models read them. */
const parsers: Partial<Record<ColumnType, Parse>> = {
  [ColumnTypeEnum.Int64]: BigInt,
  [ColumnTypeEnum.Int64Array]: each(BigInt),
  [ColumnTypeEnum.DateTime]: toDate,
  [ColumnTypeEnum.DateTimeArray]: each(toDate),
  [ColumnTypeEnum.Json]: fromJson,
  [ColumnTypeEnum.JsonArray]: each(fromJson),
};

/** One object for each row, with a field for each column. */
export function toRows({ columnNames, columnTypes, rows }: SqlResultSet): object[] {
  if (rows.length === 0) return [];
  const columns = columnNames.map((name, index) => ({
    name,
    index,
    parse: parsers[columnTypes[index] as ColumnType],
  }));
  const blank: Record<string, unknown> = Object.fromEntries(columnNames.map((it) => [it, null]));
  return rows.map((values) => {
    const row = { ...blank };
    for (const { name, index, parse } of columns) {
      const value = values[index];
      if (value !== null) row[name] = parse ? parse(value as string) : value;
    }
    return row;
  });
}
