import {
  type Conflicts,
  type DatabaseOf,
  type IfLocked,
  refusingConflicts,
  searchColumns,
  settleAll,
  Table,
  type TableName,
} from '@tandian/database';
import type { EventRecord, Outbox } from '@tandian/events';
import {
  type Aggregate,
  type DomainEvent,
  found,
  type Repository,
  type Wording,
} from '@tandian/kernel';
import type { SearchIndex } from '@tandian/search';
import { isDeepStrictEqual } from 'node:util';
import { LatestLoads } from './latest-loads';

/** What every persistence adapter is given. */
export interface Storage<Database extends DatabaseOf = DatabaseOf> {
  readonly database: Database;
  readonly outbox: Outbox;
}

export type AnyAggregate = Aggregate<{ readonly id: string }, DomainEvent>;

export interface AggregateMapping<Root extends AnyAggregate, Row> {
  readonly table: TableName;
  readonly idType?: 'uuid' | 'text';
  readonly subject: Wording;
  readonly toRow: (state: Root['state']) => Row;
  readonly restore: (row: Row) => Root;
  /** Takes the aggregate's events, each paired with its contract. */
  readonly takeEvents?: (root: Root) => EventRecord[];
  readonly conflicts?: Conflicts;
  readonly search?: SearchIndex<Row>;
}

/** What an aggregate recorded, as domain events and as records for the outbox. */
export interface Recorded<Root extends AnyAggregate> {
  readonly root: Root;
  readonly events: Root['events'];
  readonly records: EventRecord[];
}

/** The repository of an aggregate that is stored as one row. */
export class SqlRepository<
  Root extends AnyAggregate,
  Row extends { id: string },
  Database extends DatabaseOf = DatabaseOf,
> implements Repository<Root, Root['state']['id']> {
  protected readonly table: Table<Row>;
  readonly #whenLocked = new WeakMap<Root, { state: Root['state']; load: symbol }>();
  readonly #loads: LatestLoads;

  constructor(
    protected readonly storage: Storage<Database>,
    protected readonly mapping: AggregateMapping<Root, Row>,
  ) {
    this.table = new Table(storage.database, mapping.table, mapping.idType);
    this.#loads = new LatestLoads(storage.database);
  }

  protected get client(): Database['client'] {
    return this.storage.database.client;
  }

  async find(id: Root['state']['id']): Promise<Root | undefined> {
    const [row] = await this.table.read([id]);
    return row && this.mapping.restore(row);
  }

  async get(id: Root['state']['id']): Promise<Root> {
    return found(await this.find(id), this.mapping.subject);
  }

  add(root: Root): Promise<void> {
    return this.storage.database.transaction(async () => {
      await this.insert([root]);
      await this.saveRecorded([this.takeRecorded(root)]);
    });
  }

  /** For an aggregate that comes into being with its first use. Its events count only if it is new. */
  addIfAbsent(root: Root): Promise<void> {
    return this.storage.database.transaction(async () => {
      if ((await this.insertMissing([root])).size > 0) {
        await this.storage.outbox.append(this.takeEvents(root));
      }
    });
  }

  /** One transaction: lock, decide, save. If `decide` throws, nothing has been written. */
  update(id: Root['state']['id'], decide: (root: Root) => void): Promise<Root> {
    return this.storage.database.transaction(async () => {
      const root = found((await this.lock([id])).get(id), this.mapping.subject);
      decide(root);
      await this.save([root]);
      await this.saveRecorded([this.takeRecorded(root)]);
      return root;
    });
  }

  updateEach(ids: readonly Root['state']['id'][], decide: (root: Root) => void): Promise<Root[]> {
    return this.storage.database.transaction(async () => {
      const roots = [...(await this.lock(ids)).values()];
      for (const root of roots) decide(root);
      await this.save(roots);
      await this.saveRecorded(roots.map((root) => this.takeRecorded(root)));
      return roots;
    });
  }

  updateOrStart(blank: Root, decide: (root: Root) => void): Promise<Root> {
    return this.storage.database.transaction(async () => {
      await this.addIfAbsent(blank);
      return this.update(blank.state.id, decide);
    });
  }

  // The steps of `add` and `update`, for a transaction that changes several kinds of aggregate.

  async lock(
    ids: readonly Root['state']['id'][],
    ifLocked: IfLocked = 'wait',
  ): Promise<Map<string, Root>> {
    const load = this.#loads.start(ids);
    const roots = (await this.table.lock(ids, ifLocked)).map(this.mapping.restore);
    for (const root of roots) this.#whenLocked.set(root, { state: root.state, load });
    return new Map(roots.map((root) => [root.state.id, root]));
  }

  insert(roots: readonly Root[]): Promise<void> {
    return this.#write(() => this.table.insert(this.#newRows(roots)));
  }

  insertMissing(roots: readonly Root[]): Promise<Set<string>> {
    return this.table.insertMissing(this.#newRows(roots));
  }

  /** Writes only the columns that changed, of only the rows that changed. */
  async save(locked: Iterable<Root>): Promise<void> {
    const rows: Row[] = [];
    const changed = new Set<keyof Row & string>();
    for (const root of locked) {
      const earlier = this.#stateWhenLocked(root);
      if (earlier === root.state) continue;
      const [before, after] = [this.mapping.toRow(earlier), this.mapping.toRow(root.state)];
      const fields = (Object.keys(after) as (keyof Row & string)[]).filter(
        (field) =>
          before[field] !== after[field] && !isDeepStrictEqual(before[field], after[field]),
      );
      for (const field of fields) changed.add(field);
      if (fields.length > 0) rows.push(after);
    }
    const isSearchedAnew = this.mapping.search?.fields.some((field) => changed.has(field));
    if (isSearchedAnew)
      for (const column of searchColumns) changed.add(column as keyof Row & string);
    await this.#write(() =>
      this.table.update(isSearchedAnew ? rows.map((row) => this.#searchable(row)) : rows, changed),
    );
  }

  takeEvents(root: Root): EventRecord[] {
    return this.mapping.takeEvents?.(root) ?? [];
  }

  /** For rows that an aggregate's changes add and that are never loaded with it, such as postings. */
  protected saveChildren(_root: Root, _events: Root['events']): Promise<void> {
    return Promise.resolve();
  }

  protected takeRecorded(root: Root): Recorded<Root> {
    return { root, events: [...root.events], records: this.takeEvents(root) };
  }

  protected async saveRecorded(recorded: readonly Recorded<Root>[]): Promise<void> {
    await settleAll([
      this.storage.outbox.append(recorded.flatMap(({ records }) => records)),
      ...recorded.map(({ root, events }) => this.#write(() => this.saveChildren(root, events))),
    ]);
  }

  /** A copy of a locked aggregate, which may be saved in its place. */
  protected copyOf(locked: Root): Root {
    const copy = locked.copy();
    const whenLocked = this.#whenLocked.get(locked);
    if (whenLocked) this.#whenLocked.set(copy, whenLocked);
    return copy;
  }

  #newRows(roots: readonly Root[]): Row[] {
    return roots.map(({ state }) => this.#searchable(this.mapping.toRow(state)));
  }

  #searchable(row: Row): Row {
    const { search } = this.mapping;
    return search ? { ...row, ...search.columnsOf(row) } : row;
  }

  #stateWhenLocked(root: Root): Root['state'] {
    const { table } = this.mapping;
    const whenLocked = this.#whenLocked.get(root);
    if (!whenLocked) throw new Error(`A ${table} must be locked before it is saved.`);
    if (!this.#loads.isLatest(root.state.id, whenLocked.load))
      throw new Error(`Two steps of one transaction are changing the same ${table} at once.`);
    return whenLocked.state;
  }

  #write<Result>(write: () => Promise<Result>): Promise<Result> {
    return refusingConflicts(this.mapping.conflicts ?? {}, write);
  }
}
