import type { Logger } from '@tandian/runtime';
import { type Client, Pool, type PoolClient, type QueryResult, TypeOverrides, types } from 'pg';

const MAX_PREPARED_STATEMENTS = 1000;
/** A statement with more parameters is a list of some length, and is unlikely to come again. */
const MAX_PREPARED_PARAMETERS = 20;

const SESSION_OPTIONS = [
  // Prisma's adapter reads and writes instants as if the session were in UTC.
  'TimeZone=UTC',
  // Prisma gives up on a transaction without cancelling its statement.
  'lock_timeout=10s',
  'statement_timeout=30s',
  // A process that vanishes must not keep its locks.
  'idle_in_transaction_session_timeout=120s',
  // A plan that was made for a small table is kept while a rush makes that table large.
  'enable_seqscan=off',
  'jit=off',
]
  .map((option) => `-c ${option}`)
  .join(' ');

/** As Prisma reads them. */
const columnTypes = new TypeOverrides();
columnTypes.setTypeParser(types.builtins.INT8, BigInt);

export interface Statement {
  readonly text: string;
  readonly values: unknown[];
}

/** The connections that Prisma's models and our own SQL share. */
export class Connections extends Pool {
  readonly #names = new Map<string, string>();
  readonly #isPooled: boolean;

  constructor(
    databaseUrl: string,
    max: number,
    logger: Logger,
    /** Told of each connection that is taken for a transaction, in the context of its taker. */
    private readonly onTaken: (connection: PoolClient) => void,
  ) {
    const url = new URL(databaseUrl);
    // PgBouncer lends a session for one transaction only, so behind it nothing is set or prepared.
    const isPooled = url.searchParams.get('pgbouncer') === 'true';
    // Ours come last, so that they win over the URL's.
    if (!isPooled)
      url.searchParams.set(
        'options',
        `${url.searchParams.get('options') ?? ''} ${SESSION_OPTIONS}`.trim(),
      );
    super({
      connectionString: url.href,
      max,
      connectionTimeoutMillis: 10_000,
      idleTimeoutMillis: 60_000,
      keepAlive: true,
      pipeline: true,
    });
    this.#isPooled = isPooled;
    // A connection can fail as it changes hands, when nobody listens to it, and that would end the
    // process. Its next statement fails anyway.
    this.on('connect', (connection) => connection.on('error', () => undefined));
    this.on('error', (err) => logger.warn({ err }, 'database connection lost'));
  }

  override connect(): Promise<PoolClient>;
  override connect(callback: Parameters<Pool['connect']>[0]): void;
  override connect(callback?: Parameters<Pool['connect']>[0]): Promise<PoolClient> | void {
    // The pool itself passes a callback, to borrow a connection for one statement.
    if (callback) return super.connect(callback);
    return super.connect().then((connection) => {
      this.onTaken(connection);
      return connection;
    });
  }

  /** An empty name leaves a statement unprepared. */
  nameOf({ text, values }: Statement): string {
    const known = this.#names.get(text);
    if (known) return known;
    if (
      this.#isPooled ||
      this.#names.size >= MAX_PREPARED_STATEMENTS ||
      values.length > MAX_PREPARED_PARAMETERS ||
      text.includes(PLAN_EACH_TIME)
    )
      return '';
    const name = `tandian_${this.#names.size}`;
    this.#names.set(text, name);
    return name;
  }

  /** On `connection`, the statements of one turn leave in one packet, and run in their order. */
  send({ text, values }: Statement, connection?: PoolClient): Promise<QueryResult> {
    const query = { text, values, name: this.nameOf({ text, values }), types: columnTypes };
    if (!connection) return this.query(query);
    const { stream } = (connection as unknown as Client).connection;
    stream.cork();
    process.nextTick(() => stream.uncork());
    return connection.query(query);
  }
}

/** Keeps a statement from being prepared. For one whose best plan depends on its values. */
export const PLAN_EACH_TIME = '/* plan each time */';
