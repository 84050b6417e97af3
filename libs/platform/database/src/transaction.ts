import type {
  Transaction as DriverTransaction,
  SqlDriverAdapter,
  SqlQuery,
  SqlResultSet,
} from '@prisma/driver-adapter-utils';
import { TransactionEnded } from './database-errors';
import { toQuery } from './plain-sql';

/** One connection, from BEGIN until COMMIT or ROLLBACK. After that it refuses every statement. */
export class Transaction {
  #isOpen = true;

  private constructor(private readonly connection: DriverTransaction) {}

  /** Commits if `work` succeeds in time, and rolls back otherwise. */
  static async run<Result>(
    driver: SqlDriverAdapter,
    timeoutMs: number,
    work: (transaction: Transaction) => Promise<Result>,
  ): Promise<Result> {
    const transaction = new Transaction(await driver.startTransaction());
    const timer = setTimeout(() => void transaction.#rollBack(), timeoutMs);
    try {
      const result = await work(transaction);
      await transaction.#end('COMMIT');
      return result;
    } catch (error) {
      await transaction.#rollBack();
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  queryRaw(query: SqlQuery): Promise<SqlResultSet> {
    return this.#isOpen ? this.connection.queryRaw(query) : Promise.reject(new TransactionEnded());
  }

  executeRaw(query: SqlQuery): Promise<number> {
    return this.#isOpen
      ? this.connection.executeRaw(query)
      : Promise.reject(new TransactionEnded());
  }

  async #end(command: 'COMMIT' | 'ROLLBACK'): Promise<void> {
    if (!this.#isOpen) throw new TransactionEnded();
    this.#isOpen = false;
    try {
      await this.connection.executeRaw(toQuery(command));
    } finally {
      // The driver's own two methods send nothing. They give the connection back to the pool.
      await (command === 'COMMIT' ? this.connection.commit() : this.connection.rollback());
    }
  }

  /** It fails only if it has already ended or its connection is lost, which is as good. */
  #rollBack(): Promise<void> {
    return this.#end('ROLLBACK').catch(() => undefined);
  }
}
