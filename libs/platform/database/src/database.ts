import { PrismaPg } from '@prisma/adapter-pg';
import type { Logger } from '@tandian/runtime';
import { AsyncLocalStorage } from 'node:async_hooks';
import type { PoolClient, QueryResult } from 'pg';
import { Connections } from './connection';
import { TransactionEnded } from './database-errors';
import { Prisma, PrismaClient } from './generated/client';

type Client = Prisma.TransactionClient;
export type ModelName = Prisma.TypeMap['meta']['modelProps'];

/** A template, or a statement that was put together with `Prisma.sql`. */
type Sql = [statement: TemplateStringsArray | Prisma.Sql, ...values: unknown[]];

/** A context's view of the database: the compiler offers it no model but its own. */
export interface DatabaseOf<Models extends ModelName = never> {
  /** Prisma's models. Like all else here, they join the open transaction if there is one. */
  readonly client: Pick<Client, Models>;
  readonly inTransaction: boolean;
  query<Rows extends unknown[]>(...sql: Sql): Promise<Rows>;
  /** Answers with the number of rows that it changed. */
  execute(...sql: Sql): Promise<number>;
  /**
   * Joins the open transaction if there is one. That is how an inbox record or an idempotency key
   * commits together with an effect whose use case knows of neither.
   */
  transaction<Result>(work: () => Promise<Result>, timeoutMs?: number): Promise<Result>;
  /** For a long check or report: all that it reads is as of one instant. */
  snapshot<Result>(work: () => Promise<Result>): Promise<Result>;
}

export const LONG_TRANSACTION_MS = 3_600_000;

interface Transaction {
  client?: Client;
  connection?: PoolClient;
  /** Passes before Prisma rolls back, so that no statement can follow that and take effect alone. */
  endsAt: number;
}

/**
 * Prisma runs the transactions and the models. Plain SQL goes straight to the same connections,
 * which takes a third of the processor time that Prisma's raw queries do.
 */
export class Database implements DatabaseOf<ModelName> {
  readonly #connections: Connections;
  readonly #prisma: PrismaClient;
  readonly #transactions = new AsyncLocalStorage<Transaction>();

  constructor(url: string, connections: number, logger: Logger) {
    this.#connections = new Connections(url, connections, logger, (connection) => {
      const transaction = this.#transactions.getStore();
      if (transaction) transaction.connection ??= connection;
    });
    this.#prisma = new PrismaClient({
      adapter: new PrismaPg(this.#connections, {
        onConnectionError: (err) => logger.warn({ err }, 'database connection lost'),
        statementNameGenerator: ({ sql, args }) =>
          this.#connections.nameOf({ text: sql, values: args }),
      }),
      // Any other format takes a stack trace at every query, and quotes its arguments in errors.
      errorFormat: 'minimal',
    });
  }

  get client(): Client {
    return this.#transactions.getStore()?.client ?? this.#prisma;
  }

  get inTransaction(): boolean {
    return this.#transactions.getStore() !== undefined;
  }

  async query<Rows extends unknown[]>(...sql: Sql): Promise<Rows> {
    return (await this.#send(sql)).rows as Rows;
  }

  async execute(...sql: Sql): Promise<number> {
    return (await this.#send(sql)).rowCount ?? 0;
  }

  async transaction<Result>(work: () => Promise<Result>, timeoutMs = 30_000): Promise<Result> {
    if (this.inTransaction) return work();
    const transaction: Transaction = { endsAt: performance.now() + timeoutMs };
    const perform = async (client: Client): Promise<Result> => {
      transaction.client = client;
      try {
        // Prisma's queries are lazy: unless awaited in here, one would start outside the context.
        return await work();
      } finally {
        transaction.endsAt = 0;
      }
    };
    return this.#transactions.run(transaction, () =>
      this.#prisma.$transaction(perform, { maxWait: 10_000, timeout: timeoutMs + 1000 }),
    );
  }

  snapshot<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.transaction(async () => {
      await this.execute`SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY`;
      await this.execute`SET LOCAL statement_timeout = 0`;
      await this.execute`SET LOCAL enable_seqscan = on`;
      return work();
    }, LONG_TRANSACTION_MS);
  }

  async close(): Promise<void> {
    await this.#prisma.$disconnect();
    await this.#connections.end();
  }

  #send([statement, ...values]: Sql): Promise<QueryResult> {
    const transaction = this.#transactions.getStore();
    if (transaction && !(transaction.connection && performance.now() < transaction.endsAt))
      throw new TransactionEnded();
    return this.#connections.send(
      'raw' in statement ? Prisma.sql(statement, ...values) : statement,
      transaction?.connection,
    );
  }
}
