import type { DatabaseOf } from './database';
import { listOf } from './filters';
import { Prisma } from './generated/client';
import { searchColumns } from './search-columns';

export type TableName = `${string}.${string}`;

/** What to do about a row that another transaction has locked: wait for it, or leave it out. */
export type IfLocked = 'wait' | 'skip';

const columnOf = (field: string): string => field.replace(/[A-Z]/g, (c) => `_${c.toLowerCase()}`);

/** A table is its Prisma model's name in snake case, and so is each column its field's. */
function fieldsOf(database: DatabaseOf, table: TableName): string[] {
  const name = table.replace(/^\w+\./, '').replace(/_(\w)/g, (_, c: string) => c.toUpperCase());
  const model = (database.client as Partial<Record<string, { fields: object }>>)[name];
  if (!model) throw new Error(`The table ${table} has no Prisma model.`);
  return Object.keys(model.fields);
}

const quoted = (table: TableName): string => `"${table.replace('.', '"."')}"`;

/**
 * For a raw SELECT that gives a model's rows. Unlike `*`, it keeps a prepared statement valid when a
 * later release adds a column under a running process.
 */
export const columnsOf = (
  database: DatabaseOf,
  table: TableName,
  ...unwanted: string[]
): Prisma.Sql =>
  Prisma.raw(
    fieldsOf(database, table)
      .filter((field) => ![...unwanted, ...searchColumns].includes(field))
      .map((field) => `${quoted(table)}."${columnOf(field)}" AS "${field}"`)
      .join(),
  );

/**
 * The writes and locks that Prisma's client has no form for: rows locked as they are read, and any
 * number of different rows changed in one statement. `Row` is the table's Prisma model.
 */
export class Table<Row extends { id: string }> {
  readonly #name: Prisma.Sql;
  readonly #selected: Prisma.Sql;
  readonly #columns: readonly (readonly [field: keyof Row & string, column: string])[];

  constructor(
    private readonly database: DatabaseOf,
    name: TableName,
    private readonly idType: 'uuid' | 'text' = 'uuid',
  ) {
    this.#name = Prisma.raw(quoted(name));
    this.#selected = columnsOf(database, name);
    this.#columns = fieldsOf(database, name).map((field) => [
      field as keyof Row & string,
      columnOf(field),
    ]);
  }

  read(ids: readonly string[]): Promise<Row[]> {
    return this.#select(ids, Prisma.empty);
  }

  /** Always in the order of the ids, so that two transactions cannot each wait for the other. */
  lock(ids: readonly string[], ifLocked: IfLocked = 'wait'): Promise<Row[]> {
    const skip = ifLocked === 'skip' ? Prisma.sql`SKIP LOCKED` : Prisma.empty;
    return this.#select(ids, Prisma.sql`ORDER BY id FOR NO KEY UPDATE ${skip}`);
  }

  /** Passes over the rows that are locked, so that several processes can share the work. */
  lockFirst(condition: Prisma.Sql, limit: number): Promise<Row[]> {
    return this.database.query`
      SELECT ${this.#selected} FROM ${this.#name} WHERE ${condition} LIMIT ${limit} FOR NO KEY UPDATE SKIP LOCKED`;
  }

  async insert(rows: readonly Row[]): Promise<void> {
    if (rows.length > 0) await this.database.execute(this.#insertion(rows));
  }

  /** Leaves out each row that a unique index already has. Answers with the ids of those written. */
  async insertMissing(rows: readonly Row[]): Promise<Set<string>> {
    if (rows.length === 0) return new Set();
    // ON CONFLICT alone would wait for whoever is changing a row that is already there.
    const isNew = Prisma.sql`WHERE id <> ALL(ARRAY(SELECT id FROM ${this.#name} WHERE id = ANY(${this.#idsOf(rows)})))`;
    const written = await this.database.query<{ id: string }[]>`
      ${this.#insertion(rows, isNew)} ON CONFLICT DO NOTHING RETURNING id`;
    return new Set(written.map(({ id }) => id));
  }

  async update(rows: readonly Row[], changed: ReadonlySet<keyof Row>): Promise<void> {
    if (rows.length === 0) return;
    const assignments = this.#columns
      .filter(([field]) => changed.has(field))
      .map(([, column]) => `"${column}" = given."${column}"`);
    await this.database.execute`
      UPDATE ${this.#name} AS stored SET ${Prisma.raw(assignments.join())}
      FROM ${this.#records(rows, (field) => field === 'id' || changed.has(field))} AS given
      WHERE stored.id = given.id AND stored.id = ANY(${this.#idsOf(rows)})`;
  }

  #idsOf(rows: readonly Row[]): Prisma.Sql {
    return listOf(
      rows.map(({ id }) => id),
      this.idType,
    );
  }

  async #select(ids: readonly string[], suffix: Prisma.Sql): Promise<Row[]> {
    if (ids.length === 0) return [];
    return this.database
      .query`SELECT ${this.#selected} FROM ${this.#name} WHERE id = ANY(${listOf(ids, this.idType)}) ${suffix}`;
  }

  #insertion(rows: readonly Row[], filter = Prisma.empty): Prisma.Sql {
    const columns = Prisma.raw(this.#columns.map(([, column]) => `"${column}"`).join());
    return Prisma.sql`INSERT INTO ${this.#name} (${columns})
      SELECT ${columns} FROM ${this.#records(rows, () => true)} ${filter} ORDER BY id`;
  }

  #records(rows: readonly Row[], isWanted: (field: keyof Row) => boolean): Prisma.Sql {
    const columns = this.#columns.filter(([field]) => isWanted(field));
    const records = rows.map((row) => {
      const record: Record<string, unknown> = {};
      for (const [field, column] of columns) {
        const value = row[field];
        if (value !== null) record[column] = typeof value === 'bigint' ? value.toString() : value;
      }
      return record;
    });
    return Prisma.sql`json_populate_recordset(NULL::${this.#name}, ${JSON.stringify(records)}::json)`;
  }
}
