import { freePort, startPostgres, startRedis } from '@tandian/embedded';
import { scratchFolder } from '@tandian/host/testing';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';

/** Stands between the apps and a server on loopback, so that their connections can be cut. */
export class Cable {
  #sockets = new Set();
  isPlugged = true;

  /** Answers with the same URL, through the cable. */
  async layTo(url) {
    const { port } = new URL(url);
    const server = createServer({ noDelay: true }, (near) => {
      if (!this.isPlugged) return near.resetAndDestroy();
      const far = connect({ port, host: '127.0.0.1', noDelay: true });
      for (const [from, to] of [
        [near, far],
        [far, near],
      ]) {
        this.#sockets.add(from);
        from
          .on('error', () => undefined)
          .on('close', () => (this.#sockets.delete(from), to.destroy()))
          .pipe(to);
      }
    });
    await once(server.listen(0, '127.0.0.1').unref(), 'listening');
    return url.replace(`:${port}`, `:${server.address().port}`);
  }

  unplug() {
    this.isPlugged = false;
    for (const socket of this.#sockets) socket.destroy();
  }
}

/** A PostgreSQL or Redis of a test's own, which comes back at the same address after a crash. */
export class CrashableServer {
  directory = scratchFolder();

  static async postgres(configuration) {
    return new CrashableServer('postgres', startPostgres, {
      port: String(await freePort()),
      ...configuration,
    }).start();
  }

  static async redis(configuration) {
    return new CrashableServer('redis', startRedis, {
      port: String(await freePort()),
      requirepass: 'test',
      ...configuration,
    }).start();
  }

  constructor(name, launch, configuration) {
    Object.assign(this, { name, launch, configuration });
  }

  async start() {
    this.server = await this.launch(this.directory, this.configuration);
    this.url = this.server.url;
    return this;
  }

  /** SIGQUIT ends all of PostgreSQL's processes without a checkpoint, so that it must recover from its log. */
  async crash() {
    const { pid } = JSON.parse(readFileSync(join(this.directory, `${this.name}.pid`), 'utf8'));
    process.kill(pid, this.name === 'postgres' ? 'SIGQUIT' : 'SIGKILL');
    await this.server.ended;
  }

  stop() {
    return this.server.stop();
  }
}

/** `npm test` needs no Redis. Where there is none, or it is declined, the tests of Redis itself cannot run. */
export const withRedis = process.env.TEST_REDIS_URL ? describe : describe.skip;
