import { AsyncLocalStorage } from 'node:async_hooks';
import type { Logger } from '../logger';
import { createAdapter } from './connection';
import { type Prisma, PrismaClient } from './generated/client';

type Client = Prisma.TransactionClient;
export type ModelName = Prisma.TypeMap['meta']['modelProps'];

/** A context's view of the database: the compiler offers it no model but its own. */
export interface DatabaseOf<Models extends ModelName = never> {
  /** The open transaction if there is one, else the pool. */
  readonly client: Pick<Client, Models | '$queryRaw' | '$executeRaw'>;
  readonly inTransaction: boolean;
  /**
   * Joins the open transaction if there is one. That is how an inbox record or an idempotency key
   * commits together with an effect whose use case knows of neither.
   */
  transaction<Result>(work: () => Promise<Result>, timeoutMs?: number): Promise<Result>;
  /** For a long check or report: all that it reads is as of one instant. */
  snapshot<Result>(work: () => Promise<Result>): Promise<Result>;
}

export const LONG_TRANSACTION_MS = 3_600_000;

export class Database implements DatabaseOf<ModelName> {
  readonly #prisma: PrismaClient;
  readonly #transactions = new AsyncLocalStorage<Client>();

  constructor(url: string, connections: number, logger: Logger) {
    this.#prisma = new PrismaClient({
      adapter: createAdapter(url, connections, logger),
      // Any other format takes a stack trace at every query, and quotes its arguments in errors.
      errorFormat: 'minimal',
    });
  }

  get client(): Client {
    return this.#transactions.getStore() ?? this.#prisma;
  }

  get inTransaction(): boolean {
    return this.#transactions.getStore() !== undefined;
  }

  async transaction<Result>(work: () => Promise<Result>, timeoutMs = 30_000): Promise<Result> {
    if (this.inTransaction) return work();
    // Prisma's queries are lazy: unless awaited in here, one would start outside the context.
    return this.#prisma.$transaction(
      (transaction) => this.#transactions.run(transaction, async () => await work()),
      { maxWait: 10_000, timeout: timeoutMs },
    );
  }

  snapshot<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.transaction(async () => {
      await this.client.$executeRaw`SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY`;
      await this.client.$executeRaw`SET LOCAL statement_timeout = 0`;
      return work();
    }, LONG_TRANSACTION_MS);
  }

  close(): Promise<void> {
    return this.#prisma.$disconnect();
  }
}
