import { strict as assert } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from 'pg';
import { Server, until } from './server';

export interface Rig {
  readonly folder: string;
  readonly postgresUrl: string;
  readonly redisUrl: string;
}

export type Audience = 'merchant' | 'influencer' | 'admin';

const ADMIN = { email: 'admin@bench.example', password: 'a benchmark password' };
const built = (program: string): string => join(__dirname, '../../../dist', `${program}.js`);

/** The built product on one database, each app a process. Only the rate limits are off. */
export class Deployment {
  readonly #folder: string;
  readonly #environment: Record<string, string>;
  readonly #client: Client;
  readonly url: string;
  apis!: Record<Audience, Server>;
  adminToken = '';

  constructor(
    private readonly rig: Rig,
    private readonly name: string,
  ) {
    this.url = rig.postgresUrl.replace(/postgres$/, name);
    this.#client = new Client(this.url);
    this.#folder = join(rig.folder, name);
    this.#environment = {
      DATABASE_URL: this.url,
      REDIS_URL: rig.redisUrl,
      TANDIAN_RATE_LIMITS: 'off',
      TANDIAN_ADMIN_EMAIL: ADMIN.email,
      TANDIAN_ADMIN_PASSWORD: ADMIN.password,
    };
  }

  async start(): Promise<this> {
    const postgres = new Client(this.rig.postgresUrl);
    await postgres.connect();
    if (
      !(await postgres.query('SELECT FROM pg_database WHERE datname = $1', [this.name])).rowCount
    ) {
      await postgres.query(`CREATE DATABASE ${this.name}`);
      mkdirSync(this.#folder, { recursive: true });
      for (const command of ['migrate', 'create-admin'])
        execFileSync(process.execPath, [built('cli'), command], {
          cwd: this.#folder,
          env: this.#environment,
        });
    }
    await postgres.end();
    await this.#client.connect();
    const api = (audience: Audience): Promise<Server> =>
      Server.start(
        built(`${audience}-api`),
        this.#folder,
        this.#environment,
        `/api/${audience}/v1`,
      );
    const [merchant, influencer, admin] = await Promise.all([
      api('merchant'),
      api('influencer'),
      api('admin'),
    ]);
    this.apis = { merchant, influencer, admin };
    this.adminToken = (await admin.post('/sessions', undefined, ADMIN)).data<{
      token: string;
    }>().token;
    return this;
  }

  async sql<Row = Record<string, unknown>>(text: string, values?: unknown[]): Promise<Row[]> {
    return (await this.#client.query(text, values)).rows as Row[];
  }

  /** The first column of the first row. */
  async figure(text: string, values?: unknown[]): Promise<number> {
    return Number(Object.values((await this.sql(text, values))[0] ?? {})[0]);
  }

  async withWorker<Result>(work: (worker: Server) => Promise<Result>): Promise<Result> {
    const worker = await Server.start(built('worker'), this.#folder, this.#environment);
    return work(worker).finally(() => worker.stop());
  }

  /** Waits until every subscriber has handled every event. */
  async settle(): Promise<void> {
    await until(async () => {
      const answer = await this.apis.admin.send({
        path: '/events/backlog',
        token: this.adminToken,
      });
      const { pending, dead } = answer.data<{ pending: number; dead: number }>();
      assert.equal(dead, 0, 'Some events are dead letters.');
      return pending === 0;
    }, 100);
  }

  async assertBooksBalance(): Promise<void> {
    const answer = await this.apis.admin.send({
      path: '/ledger/reconciliation',
      token: this.adminToken,
    });
    assert.deepEqual(answer.data<{ discrepancies: unknown[] }>().discrepancies, []);
  }

  async stop(): Promise<void> {
    await Promise.all(Object.values(this.apis ?? {}).map((api) => api.stop()));
    await this.#client.end();
  }
}
