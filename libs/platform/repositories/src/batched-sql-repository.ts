import {
  type DatabaseOf,
  groupCommit,
  grouped,
  type IfLocked,
  inThisContext,
} from '@tandian/database';
import { found, Refusal } from '@tandian/kernel';
import { type AnyAggregate, type Recorded, SqlRepository } from './sql-repository';

interface Change<Root extends AnyAggregate> {
  readonly id: string;
  /** Runs under its own request's id and actor, which its events then carry. */
  readonly decide: (root: Root) => Recorded<Root>;
}

/**
 * A repository whose simultaneous updates share their statements. Extend it in place of
 * `SqlRepository` when a batched subscriber updates the aggregate, or the benchmark shows a gain.
 *
 * The callback of `update` runs a second time if the group fails, so it must do nothing but decide.
 */
export class BatchedSqlRepository<
  Root extends AnyAggregate,
  Row extends { id: string },
  Database extends DatabaseOf = DatabaseOf,
> extends SqlRepository<Root, Row, Database> {
  /** The steps of one transaction, such as the handlers of a batch of events, wait together. */
  readonly #inOpenTransaction = grouped<Change<Root>, Root | undefined>(
    this.storage.database,
    (changes) => this.#apply(changes, 'wait'),
  );

  /** Separate requests share a transaction. A change whose row is locked is tried again alone. */
  readonly #inSharedTransaction = groupCommit<Change<Root>, Root | undefined>(
    this.storage.database,
    {
      together: (changes) => this.#apply(changes, 'skip'),
      alone: (change) => this.storage.database.transaction(() => this.#inOpenTransaction(change)),
    },
  );

  override async update(id: Root['state']['id'], decide: (root: Root) => void): Promise<Root> {
    const change = {
      id,
      decide: inThisContext((root: Root) => {
        decide(root);
        return this.takeRecorded(root);
      }),
    };
    const root = this.storage.database.inTransaction
      ? await this.#inOpenTransaction(change)
      : await this.#inSharedTransaction(change);
    return found(root, this.mapping.subject);
  }

  /** Answers each change with its aggregate, its refusal, or nothing if it did not get its row. */
  async #apply(
    changes: Change<Root>[],
    ifLocked: IfLocked,
  ): Promise<(Root | Refusal | undefined)[]> {
    const latest = await this.lock(
      changes.map(({ id }) => id),
      ifLocked,
    );
    const recorded: Recorded<Root>[] = [];
    const outcomes = changes.map(({ id, decide }) => {
      const current = latest.get(id);
      if (!current) return undefined;
      // Each caller is answered with the aggregate as its own change left it.
      const root = this.copyOf(current);
      try {
        recorded.push(decide(root));
      } catch (error) {
        if (error instanceof Refusal) return error;
        throw error;
      }
      latest.set(id, root);
      return root;
    });
    await this.save(latest.values());
    await this.saveRecorded(recorded);
    return outcomes;
  }
}
