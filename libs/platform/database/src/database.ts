import type { SqlDriverAdapter, SqlQuery } from '@prisma/driver-adapter-utils';
import type { Logger } from '@tandian/runtime';
import { AsyncLocalStorage } from 'node:async_hooks';
import { postgresDriver } from './connection';
import { Prisma, PrismaClient } from './generated/client';
import { toQuery, toRows } from './plain-sql';
import { prismaAdapter } from './prisma-adapter';
import { omittedColumns } from './search-columns';
import { Transaction } from './transaction';

type Client = Prisma.TransactionClient;
export type ModelName = Prisma.TypeMap['meta']['modelProps'];

/** A template, or a statement that was put together with `Prisma.sql`. */
type Sql = [statement: TemplateStringsArray | Prisma.Sql, ...values: unknown[]];

/** A context's view of the database: the compiler offers it no model but its own. */
export interface DatabaseOf<Models extends ModelName = never> {
  /** Prisma's models. Like all else here, they join the open transaction if there is one. */
  readonly client: Pick<Client, Models>;
  readonly inTransaction: boolean;
  /** Stands for the open transaction, as a key to what is kept for as long as it lasts. */
  readonly transactionKey: object | undefined;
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

interface OpenTransaction {
  readonly transaction: Transaction;
  /** Prisma's models, bound to this transaction. */
  client?: Client;
}

/** One for all databases, because each storage that was ever used slows every promise of the process. */
const openTransactions = new AsyncLocalStorage<ReadonlyMap<Database, OpenTransaction>>();

function queryOf([statement, ...values]: Sql): SqlQuery {
  const sql = 'raw' in statement ? Prisma.sql(statement, ...values) : statement;
  return toQuery(sql.text, sql.values);
}

/**
 * Runs plain SQL and Prisma's models on one pool, and in the same transactions. Plain SQL goes
 * straight to Prisma's driver, which takes far less processor time than `$queryRaw` does.
 */
export class Database implements DatabaseOf<ModelName> {
  readonly #driver: Promise<SqlDriverAdapter>;
  readonly #prisma: PrismaClient;

  constructor(url: string, connections: number, logger: Logger) {
    this.#driver = postgresDriver(url, connections, logger).connect();
    this.#prisma = new PrismaClient({
      adapter: prismaAdapter(
        () => this.#driver,
        () => this.#open?.transaction,
      ),
      // Any other format takes a stack trace at every query, and quotes its arguments in errors.
      errorFormat: 'minimal',
      omit: omittedColumns,
    });
  }

  get #open(): OpenTransaction | undefined {
    return openTransactions.getStore()?.get(this);
  }

  get client(): Client {
    return this.#open?.client ?? this.#prisma;
  }

  get inTransaction(): boolean {
    return this.#open !== undefined;
  }

  get transactionKey(): object | undefined {
    return this.#open;
  }

  async query<Rows extends unknown[]>(...sql: Sql): Promise<Rows> {
    const connection = this.#open?.transaction ?? (await this.#driver);
    return toRows(await connection.queryRaw(queryOf(sql))) as Rows;
  }

  async execute(...sql: Sql): Promise<number> {
    const connection = this.#open?.transaction ?? (await this.#driver);
    return connection.executeRaw(queryOf(sql));
  }

  async transaction<Result>(work: () => Promise<Result>, timeoutMs = 30_000): Promise<Result> {
    if (this.inTransaction) return work();
    return Transaction.run(await this.#driver, timeoutMs, (transaction) => {
      const open: OpenTransaction = { transaction };
      // Prisma asks its adapter for a transaction, is lent this one, and binds its models to it.
      return openTransactions.run(new Map(openTransactions.getStore()).set(this, open), () =>
        this.#prisma.$transaction(
          (client) => {
            open.client = client;
            return work();
          },
          { maxWait: 10_000, timeout: timeoutMs + 1000 },
        ),
      );
    });
  }

  snapshot<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.transaction(async () => {
      await this.execute`SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY`;
      await this.execute`SET LOCAL statement_timeout = 0`;
      return work();
    }, LONG_TRANSACTION_MS);
  }

  async close(): Promise<void> {
    await this.#prisma.$disconnect();
    await (await this.#driver).dispose();
  }
}
