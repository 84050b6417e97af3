import type { DatabaseOf } from './database';
import { Prisma } from './generated/client';

const columnOf = (field: string): string => field.replace(/[A-Z]/g, (c) => `_${c.toLowerCase()}`);

const fields = new Map<string, string>();
function fieldOf(column: string): string {
  const field = fields.get(column) ?? column.replace(/_(\w)/g, (_, c: string) => c.toUpperCase());
  fields.set(column, field);
  return field;
}

/** Gives a row from raw SQL the field names of its Prisma model. */
export const asModel = <Row>(row: object): Row =>
  Object.fromEntries(Object.entries(row).map(([name, value]) => [fieldOf(name), value])) as Row;

/**
 * The writes and locks that Prisma's client has no form for: rows locked as they are read, and any
 * number of different rows changed in one statement. `Row` is the Prisma model, and each of its
 * fields is the column of the same name in snake case.
 */
export class Table<Row extends { id: string }> {
  readonly #name: Prisma.Sql;
  readonly #idType: Prisma.Sql;

  constructor(
    private readonly database: DatabaseOf,
    name: `${string}.${string}`,
    idType: 'uuid' | 'text' = 'uuid',
  ) {
    this.#name = Prisma.raw(`"${name.replace('.', '"."')}"`);
    this.#idType = Prisma.raw(idType);
  }

  read(ids: readonly string[]): Promise<Row[]> {
    return this.#select(ids, Prisma.empty);
  }

  /** Always in the order of the ids, so that two transactions cannot each wait for the other. */
  lock(ids: readonly string[]): Promise<Row[]> {
    return this.#select(ids, Prisma.sql`ORDER BY id FOR NO KEY UPDATE`);
  }

  /** Answers with the number of rows written. */
  async insert(rows: readonly Row[], ifPresent: 'fail' | 'skip' = 'fail'): Promise<number> {
    if (!rows[0]) return 0;
    const columns = Prisma.raw(this.#quoted(Object.keys(rows[0])).join());
    return this.database.client.$executeRaw`
      INSERT INTO ${this.#name} (${columns})
      SELECT ${columns} FROM ${this.#records(rows)} ORDER BY id
      ${ifPresent === 'skip' ? Prisma.sql`ON CONFLICT DO NOTHING` : Prisma.empty}`;
  }

  async update(rows: readonly Row[], changed: readonly (keyof Row & string)[]): Promise<void> {
    if (rows.length === 0) return;
    const assignments = this.#quoted(changed).map((column) => `${column} = given.${column}`);
    await this.database.client.$executeRaw`
      UPDATE ${this.#name} AS stored SET ${Prisma.raw(assignments.join())}
      FROM ${this.#records(rows, ['id', ...changed])} AS given
      WHERE stored.id = given.id AND stored.id = ANY(${this.#ids(rows.map(({ id }) => id))})`;
  }

  async #select(ids: readonly string[], suffix: Prisma.Sql): Promise<Row[]> {
    if (ids.length === 0) return [];
    const rows = await this.database.client.$queryRaw<object[]>`
      SELECT * FROM ${this.#name} WHERE id = ANY(${this.#ids(ids)}) ${suffix}`;
    return rows.map((row) => asModel<Row>(row));
  }

  #ids(ids: readonly string[]): Prisma.Sql {
    return Prisma.sql`${ids}::${this.#idType}[]`;
  }

  #quoted(names: readonly string[]): string[] {
    return names.map((name) => `"${columnOf(name)}"`);
  }

  #records(rows: readonly Row[], only?: readonly string[]): Prisma.Sql {
    const names = (only ?? Object.keys(rows[0] ?? {})).map(
      (field) => [field as keyof Row, columnOf(field)] as const,
    );
    const records = rows.map((row) =>
      Object.fromEntries(
        names.map(([field, column]) => {
          const value = row[field];
          return [column, typeof value === 'bigint' ? value.toString() : value];
        }),
      ),
    );
    return Prisma.sql`json_populate_recordset(NULL::${this.#name}, ${JSON.stringify(records)}::json)`;
  }
}
