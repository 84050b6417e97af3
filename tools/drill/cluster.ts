import { freePort } from '@tandian/embedded';
import { query, scratchFolder, until } from '@tandian/host/testing';
import { Redis } from 'ioredis';
import { setTimeout } from 'node:timers/promises';
import { Marketplace } from '../../apps/e2e/src/support/marketplace';
import { CrashableServer } from '../../apps/e2e/src/support/outages';
import { adminEnvironment, Tandian } from '../../apps/e2e/src/support/processes';

const APPS = ['merchant-api', 'influencer-api', 'admin-api', 'worker'];

/** Two of each app on a PostgreSQL and a Redis of their own, with fsync on, and the ways to hurt them. */
export class Cluster {
  nodes = [];
  /** What the processes logged as errors, by message, for whoever has to explain a failed drill. */
  errors = {};

  async start() {
    [this.postgres, this.redis] = await Promise.all([
      CrashableServer.postgres(),
      CrashableServer.redis(),
    ]);
    this.environment = {
      DATABASE_URL: this.postgres.url,
      REDIS_URL: this.redis.url,
      TANDIAN_DATA_DIR: scratchFolder(),
      TANDIAN_RATE_LIMITS: 'off',
      TANDIAN_LOG_LEVEL: 'error',
      TANDIAN_RULES: JSON.stringify({ maxRunningTasks: 1000, maxMatches: 5 }),
      ...adminEnvironment,
    };
    for (const command of ['migrate', 'create-admin'])
      expect(await new Tandian([command], this.environment).ended).toMatchObject({ code: 0 });
    // A port that was free a moment ago can be handed out twice.
    const ports = new Set();
    while (ports.size < 2 * APPS.length) ports.add(await freePort());
    this.nodes = [...ports].map((port, index) => ({ app: APPS[index % APPS.length], port }));
    for (const node of this.nodes) node.supervised = this.#supervise(node);
    await this.untilAllReady();
    const [merchant, influencer, admin] = this.nodes.map(({ port }) => `http://127.0.0.1:${port}`);
    this.market = await new Marketplace().connect({ merchant, influencer, admin });
    return this;
  }

  untilAllReady() {
    return Promise.all(this.nodes.map((node) => this.#untilReady(node)));
  }

  urlsOf(audience) {
    return this.nodes
      .filter(({ app }) => app === `${audience}-api`)
      .map(({ port }) => `http://127.0.0.1:${port}/api/${audience}/v1`);
  }

  /** Each returns when what it broke is on its way back. Nothing but a restart is ever done to help. */
  faults = {
    'API killed': (random) =>
      this.#kill(
        this.nodes.filter(({ app }) => app !== 'worker'),
        random,
      ),
    'worker killed': (random) =>
      this.#kill(
        this.nodes.filter(({ app }) => app === 'worker'),
        random,
      ),
    'Redis emptied': () => this.#tellRedis('FLUSHALL'),
    'Redis restarted': (random) => this.#restart(this.redis, random),
    'PostgreSQL crashed': (random) => this.#restart(this.postgres, random),
    'connections to PostgreSQL cut': () =>
      query(
        this.postgres.url,
        `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()`,
      ),
    'connections to Redis cut': () => this.#tellRedis('CLIENT', 'KILL', 'TYPE', 'normal'),
  };

  async stop() {
    this.isStopping = true;
    await Promise.all(this.nodes.map((node) => (node.process?.stop(), node.supervised)));
    await Promise.all([this.postgres?.stop(), this.redis?.stop()]);
  }

  /** Restarts a process whenever it ends, as systemd or Docker would. */
  async #supervise(node) {
    while (!this.isStopping) {
      node.process = new Tandian(
        [],
        { ...this.environment, PORT: String(node.port) },
        { program: node.app },
      );
      const { code, output } = await node.process.ended;
      const isLog = (line) => line.startsWith('{') && line.endsWith('}');
      const lines = output.split('\n');
      const lastWords = lines.filter((line) => !isLog(line)).join('\n');
      if (code && !lastWords.startsWith('tandian: '))
        this.errors[`exit: ${lastWords.slice(0, 900)}`] = 1;
      for (const line of lines.filter(isLog)) {
        const { msg, err } = JSON.parse(line);
        const what = `${msg}: ${err?.message.trim().replace(/\d+/g, 'N').slice(0, 160)}`;
        this.errors[what] = (this.errors[what] ?? 0) + 1;
      }
      await setTimeout(100);
    }
  }

  #untilReady({ port }) {
    return until(() =>
      fetch(`http://127.0.0.1:${port}/readyz`).then(
        ({ ok }) => ok,
        () => false,
      ),
    );
  }

  async #tellRedis(...command) {
    const client = new Redis(this.redis.url);
    await client.call(...command).finally(() => client.disconnect());
  }

  async #kill(nodes, random) {
    const node = nodes[random(nodes.length)];
    await this.#untilReady(node);
    await node.process.stop('SIGKILL');
  }

  async #restart(server, random) {
    await server.crash();
    await setTimeout(random(500));
    await server.start();
  }
}
