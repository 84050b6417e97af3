import type { DatabaseOf } from '@tandian/database';

/**
 * A row's lock keeps out other transactions, but not other steps of the same one. If two steps each
 * load a row and then save it, the second would undo the first. This notices that, and fails.
 */
export class LatestLoads {
  readonly #byTransaction = new WeakMap<object, Map<string, symbol>>();

  constructor(private readonly database: DatabaseOf) {}

  /** Called before the rows are read. Answers with a mark that stands for this load. */
  start(ids: readonly string[]): symbol {
    const load = Symbol();
    const latest = this.#ofOpenTransaction();
    for (const id of ids) latest.set(id, load);
    return load;
  }

  isLatest(id: string, load: symbol): boolean {
    return this.#ofOpenTransaction().get(id) === load;
  }

  #ofOpenTransaction(): Map<string, symbol> {
    const { transactionKey } = this.database;
    if (!transactionKey) throw new Error('Rows are locked and saved in a transaction.');
    const latest = this.#byTransaction.get(transactionKey) ?? new Map<string, symbol>();
    this.#byTransaction.set(transactionKey, latest);
    return latest;
  }
}
