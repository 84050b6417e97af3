import { isDeepStrictEqual } from 'node:util';
import {
  type Aggregate,
  type DomainEvent,
  found,
  type Repository,
  type Wording,
} from '@tandian/kernel';
import type { EventRecord, Outbox } from '../events/outbox';
import type { DatabaseOf } from './database';
import { type Conflicts, refusingConflicts } from './database-errors';
import { Table, type TableName } from './table';

/** What every persistence adapter is given. */
export interface Storage<Database extends DatabaseOf = DatabaseOf> {
  readonly database: Database;
  readonly outbox: Outbox;
}

type AnyAggregate = Aggregate<{ readonly id: string }, DomainEvent>;

export interface AggregateMapping<Root extends AnyAggregate, Row> {
  readonly table: TableName;
  readonly idType?: 'uuid' | 'text';
  readonly subject: Wording;
  readonly toRow: (state: Root['state']) => Row;
  readonly restore: (row: Row) => Root;
  /** Takes the aggregate's events, each paired with its contract. */
  readonly takeEvents?: (root: Root) => EventRecord[];
  readonly conflicts?: Conflicts;
}

/** The repository of an aggregate that is stored as one row. */
export class AggregateTable<
  Root extends AnyAggregate,
  Row extends { id: string },
  Database extends DatabaseOf = DatabaseOf,
> implements Repository<Root, Root['state']['id']> {
  protected readonly table: Table<Row>;
  readonly #stateWhenLocked = new WeakMap<Root, Root['state']>();

  constructor(
    protected readonly storage: Storage<Database>,
    private readonly mapping: AggregateMapping<Root, Row>,
  ) {
    this.table = new Table(storage.database, mapping.table, mapping.idType);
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
      await this.#write(() => this.saveChildren(root, root.events));
      await this.storage.outbox.append(this.takeEvents(root));
    });
  }

  /** For an aggregate that comes into being with its first use. Its events count only if it is new. */
  addIfAbsent(root: Root): Promise<void> {
    return this.storage.database.transaction(async () => {
      if (await this.insert([root], 'skip')) {
        await this.storage.outbox.append(this.takeEvents(root));
      }
    });
  }

  async update(id: Root['state']['id'], decide: (root: Root) => void): Promise<Root> {
    const [root] = await this.updateEach([id], decide);
    return found(root, this.mapping.subject);
  }

  updateEach(ids: readonly Root['state']['id'][], decide: (root: Root) => void): Promise<Root[]> {
    return this.storage.database.transaction(async () => {
      const roots = [...(await this.lock(ids)).values()];
      for (const root of roots) decide(root);
      await this.save(roots);
      for (const root of roots) await this.#write(() => this.saveChildren(root, root.events));
      await this.storage.outbox.append(roots.flatMap((root) => this.takeEvents(root)));
      return roots;
    });
  }

  updateOrStart(blank: Root, decide: (root: Root) => void): Promise<Root> {
    return this.storage.database.transaction(async () => {
      await this.addIfAbsent(blank);
      return this.update(blank.state.id, decide);
    });
  }

  // The steps of `add` and `update`, for a repository that changes many aggregates at once.

  async lock(ids: readonly Root['state']['id'][]): Promise<Map<string, Root>> {
    const roots = (await this.table.lock(ids)).map(this.mapping.restore);
    for (const root of roots) this.#stateWhenLocked.set(root, root.state);
    return new Map(roots.map((root) => [root.state.id, root]));
  }

  insert(roots: readonly Root[], ifPresent: 'fail' | 'skip' = 'fail'): Promise<number> {
    const rows = roots.map(({ state }) => this.mapping.toRow(state));
    return this.#write(() => this.table.insert(rows, ifPresent));
  }

  /** Writes only the columns that changed, of only the rows that changed. */
  async save(locked: Iterable<Root>): Promise<void> {
    const rows: Row[] = [];
    const changed = new Set<keyof Row & string>();
    for (const root of locked) {
      const earlier = this.#stateWhenLocked.get(root);
      if (!earlier) throw new Error(`A ${this.mapping.table} must be locked before it is saved.`);
      if (earlier === root.state) continue;
      const [before, after] = [this.mapping.toRow(earlier), this.mapping.toRow(root.state)];
      const fields = (Object.keys(after) as (keyof Row & string)[]).filter(
        (field) => !isDeepStrictEqual(before[field], after[field]),
      );
      for (const field of fields) changed.add(field);
      if (fields.length > 0) rows.push(after);
    }
    await this.#write(() => this.table.update(rows, changed));
  }

  takeEvents(root: Root): EventRecord[] {
    return this.mapping.takeEvents?.(root) ?? [];
  }

  /** For rows that an aggregate's changes add and that are never loaded with it, such as postings. */
  protected saveChildren(_root: Root, _events: Root['events']): Promise<void> {
    return Promise.resolve();
  }

  #write<Result>(write: () => Promise<Result>): Promise<Result> {
    return refusingConflicts(this.mapping.conflicts ?? {}, write);
  }
}
