import {
  type Conflicts,
  type DatabaseOf,
  grouped,
  inThisContext,
  isDatabaseUnavailable,
  refusingConflicts,
  settleAll,
  Table,
  type TableName,
} from '@tandian/database';
import type { EventRecord, Outbox } from '@tandian/events';
import {
  type Aggregate,
  type DomainEvent,
  found,
  Refusal,
  type Repository,
  type Wording,
} from '@tandian/kernel';
import { isDeepStrictEqual } from 'node:util';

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

interface Change<Root extends AnyAggregate> {
  readonly id: string;
  /** Runs under its own request's id and actor, which its events then carry. */
  readonly decide: (root: Root) => Decided<Root>;
}

interface Decided<Root extends AnyAggregate> {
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
  readonly #stateWhenLocked = new WeakMap<Root, Root['state']>();
  readonly #submit: (change: Change<Root>) => Promise<Root | undefined>;

  constructor(
    protected readonly storage: Storage<Database>,
    private readonly mapping: AggregateMapping<Root, Row>,
  ) {
    this.table = new Table(storage.database, mapping.table, mapping.idType);
    this.#submit = grouped(storage.database, (changes) =>
      storage.database.inTransaction ? this.#apply(changes, 'wait') : this.#tryTogether(changes),
    );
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
      await this.#saveConsequences([this.#decided(root)]);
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

  /** The updates that arrive together share one transaction. So `decide` may run twice. */
  async update(id: Root['state']['id'], decide: (root: Root) => void): Promise<Root> {
    const { database } = this.storage;
    const root = await this.#submit({
      id,
      decide: inThisContext((it: Root) => {
        decide(it);
        return this.#decided(it);
      }),
    });
    if (root || database.inTransaction) return found(root, this.mapping.subject);
    return database.transaction(() => this.update(id, decide));
  }

  updateEach(ids: readonly Root['state']['id'][], decide: (root: Root) => void): Promise<Root[]> {
    return this.storage.database.transaction(async () => {
      const roots = [...(await this.lock(ids)).values()];
      for (const root of roots) decide(root);
      await this.save(roots);
      await this.#saveConsequences(roots.map((root) => this.#decided(root)));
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

  async lock(
    ids: readonly Root['state']['id'][],
    ifLocked: 'wait' | 'skip' = 'wait',
  ): Promise<Map<string, Root>> {
    const roots = (await this.table.lock(ids, ifLocked)).map(this.mapping.restore);
    for (const root of roots) this.#stateWhenLocked.set(root, root.state);
    return new Map(roots.map((root) => [root.state.id, root]));
  }

  insert(roots: readonly Root[]): Promise<void> {
    return this.#write(() =>
      this.table.insert(roots.map(({ state }) => this.mapping.toRow(state))),
    );
  }

  insertMissing(roots: readonly Root[]): Promise<Set<string>> {
    return this.table.insertMissing(roots.map(({ state }) => this.mapping.toRow(state)));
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
        (field) =>
          before[field] !== after[field] && !isDeepStrictEqual(before[field], after[field]),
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

  /**
   * The quick way, which holds up nobody and blames nobody: a change whose row is busy, or whose
   * group fails, is answered with nothing, and then goes alone.
   */
  async #tryTogether(changes: Change<Root>[]): Promise<(Root | Error | undefined)[]> {
    try {
      return await this.storage.database.transaction(() => this.#apply(changes, 'skip'));
    } catch (error) {
      // After an outage, nobody knows whether the group has committed.
      if (changes.length === 1 || isDatabaseUnavailable(error)) throw error;
      return changes.map(() => undefined);
    }
  }

  async #apply(
    changes: Change<Root>[],
    ifLocked: 'wait' | 'skip',
  ): Promise<(Root | Error | undefined)[]> {
    const latest = await this.lock(
      changes.map(({ id }) => id),
      ifLocked,
    );
    const decisions: Decided<Root>[] = [];
    const outcomes = changes.map(({ id, decide }) => {
      const current = latest.get(id);
      if (!current) return undefined;
      // Each decides on a copy, so that one who is refused half-way leaves no trace for the next.
      const root = current.copy();
      try {
        decisions.push(decide(root));
      } catch (error) {
        if (error instanceof Refusal) return error;
        throw error;
      }
      this.#stateWhenLocked.set(root, this.#stateWhenLocked.get(current) ?? current.state);
      latest.set(id, root);
      return root;
    });
    await settleAll([this.save(latest.values()), this.#saveConsequences(decisions)]);
    return outcomes;
  }

  #decided(root: Root): Decided<Root> {
    return { root, events: [...root.events], records: this.takeEvents(root) };
  }

  async #saveConsequences(decisions: readonly Decided<Root>[]): Promise<void> {
    await settleAll([
      this.storage.outbox.append(decisions.flatMap(({ records }) => records)),
      ...decisions.map(({ root, events }) => this.#write(() => this.saveChildren(root, events))),
    ]);
  }

  #write<Result>(write: () => Promise<Result>): Promise<Result> {
    return refusingConflicts(this.mapping.conflicts ?? {}, write);
  }
}
