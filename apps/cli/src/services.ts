import {
  DataDirectory,
  type EmbeddedServer,
  hasRedisServer,
  startPostgres,
  startRedis,
} from '@tandian/embedded';
import type { Process } from '@tandian/runtime';
import { type Settings, StartFailure } from '@tandian/settings';

type Connected = Settings & { readonly databaseUrl: string };

async function runServer(
  { lifetime, exit }: Process,
  name: string,
  start: () => Promise<EmbeddedServer>,
): Promise<string> {
  const { url, ended } = await lifetime.own(start, (server) => server.stop());
  void ended.then(() =>
    exit(new StartFailure(`The embedded ${name} has stopped. Its log is in the data folder.`)),
  );
  return url;
}

async function acquire({ lifetime }: Process, directory: DataDirectory): Promise<void> {
  await lifetime.own(
    () => directory.acquire(),
    () => directory.release(),
  );
}

/** Starts the embedded PostgreSQL, unless the settings name a database. */
export async function withDatabase(process: Process, settings: Settings): Promise<Connected> {
  if (settings.databaseUrl) return { ...settings, databaseUrl: settings.databaseUrl };
  const directory = new DataDirectory(settings.dataDirectory);
  await acquire(process, directory);
  const databaseUrl = await runServer(process, 'PostgreSQL', () => startPostgres(directory.path));
  directory.announce(databaseUrl);
  return { ...settings, databaseUrl };
}

/** For a command that is run beside a running Tandian, or instead of one. It needs no Redis. */
export function withAnyDatabase(process: Process, settings: Settings): Promise<Connected> {
  const databaseUrl =
    settings.databaseUrl ?? new DataDirectory(settings.dataDirectory).runningDatabaseUrl();
  return withDatabase(process, { ...settings, databaseUrl, redisUrl: undefined });
}

/** Also starts a private Redis, if none is named, none is declined, and there is one to start. */
export async function withServices(process: Process, settings: Settings): Promise<Connected> {
  const connected = await withDatabase(process, settings);
  if (settings.redisUrl || settings.queue === 'postgres') return connected;
  if (!hasRedisServer()) {
    if (settings.queue === 'redis')
      throw new StartFailure(
        'TANDIAN_QUEUE is redis, but there is no REDIS_URL and no redis-server on PATH.',
      );
    return connected;
  }
  if (settings.databaseUrl) await acquire(process, new DataDirectory(settings.dataDirectory));
  return {
    ...connected,
    redisUrl: await runServer(process, 'Redis', () => startRedis(settings.dataDirectory)),
  };
}
