import { Redis } from 'ioredis';
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type EmbeddedServer, freePort, ServerProcess } from './server-process';

export const hasRedisServer = (): boolean => spawnSync('redis-server', ['--version']).status === 0;

async function answersPing(url: string): Promise<boolean> {
  const redis = new Redis(url, { lazyConnect: true, retryStrategy: () => null }).on(
    'error',
    () => undefined,
  );
  try {
    await redis.connect();
    await redis.quit();
    return true;
  } catch {
    return false;
  }
}

/** A private Redis on a free loopback port. It saves nothing: PostgreSQL is the record. */
export async function startRedis(
  directory: string,
  configuration: Readonly<Record<string, string>> = {},
): Promise<EmbeddedServer> {
  const server = new ServerProcess('redis', directory);
  await server.stop();

  const options = {
    port: await freePort(),
    bind: '127.0.0.1',
    requirepass: randomBytes(24).toString('hex'),
    save: '""',
    'maxmemory-policy': 'noeviction',
    ...configuration,
  };
  // In a file, because anyone on the machine can read a command line.
  const lines = Object.entries(options).map(([name, value]) => `${name} ${value}\n`);
  writeFileSync(join(directory, 'redis.conf'), lines.join(''), { mode: 0o600 });
  const url = `redis://:${options.requirepass}@127.0.0.1:${options.port}`;
  const command = { file: 'redis-server', args: ['./redis.conf'], options: { cwd: directory } };
  const { ended } = await server.start(command, () => answersPing(url));
  return { url, ended, stop: () => server.stop() };
}
