import { AsyncLocalStorage } from 'node:async_hooks';
import { PrismaPg } from '@prisma/adapter-pg';
import type { Logger } from '../logger';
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

/**
 * Prisma's adapter reads and writes instants as if the session were in UTC, and gives up on a
 * transaction without cancelling its statement. These come last, so that they win over the URL's.
 */
function withSessionOptions(databaseUrl: string): string {
  const url = new URL(databaseUrl);
  const ours = '-c TimeZone=UTC -c lock_timeout=10s -c statement_timeout=30s';
  url.searchParams.set('options', `${url.searchParams.get('options') ?? ''} ${ours}`.trim());
  return url.href;
}

export const LONG_TRANSACTION_MS = 3_600_000;

export class Database implements DatabaseOf<ModelName> {
  readonly #prisma: PrismaClient;
  readonly #transactions = new AsyncLocalStorage<Client>();

  constructor(url: string, connections: number, logger: Logger) {
    const onError = (err: Error): void => logger.warn({ err }, 'database connection lost');
    const adapter = new PrismaPg(
      {
        connectionString: withSessionOptions(url),
        max: connections,
        connectionTimeoutMillis: 5000,
      },
      { onPoolError: onError, onConnectionError: onError },
    );
    this.#prisma = new PrismaClient({ adapter });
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
      { maxWait: 5000, timeout: timeoutMs },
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
