import type { PlatformFor } from '@tandian/context';
import {
  assertMigrated,
  Database,
  isDatabaseUnavailable,
  type ModelName,
  realClock,
  SandboxClock,
} from '@tandian/database';
import { EventLog, Outbox } from '@tandian/events';
import { folderStorage, s3Storage } from '@tandian/files';
import { adoptDecimals } from '@tandian/kernel';
import { type Carrier, connectRedis, createRateLimits, noRateLimits, Queues } from '@tandian/redis';
import { createCipher, lazy, Lifetime, type Logger, Metrics } from '@tandian/runtime';
import { type Settings, StartFailure } from '@tandian/settings';
import { liveSms, sandboxSms } from '@tandian/sms';
import { join } from 'node:path';
import { joinDeployment } from './deployment';
import { readLedgerDecimals } from './ledger-decimals';

export interface Platform extends PlatformFor<ModelName> {
  readonly database: Database;
  readonly settings: Settings;
  readonly carrier: Carrier;
  /** Opened at first use: an API has no need of them. */
  readonly queues: () => Promise<Queues>;
  close(): Promise<void>;
}

export interface PlatformSettings extends Settings {
  readonly databaseUrl: string;
  /** An app that is restarted during an outage of Redis has to come back without it. */
  readonly redisMayBeDown?: boolean;
}

async function assemble(
  settings: PlatformSettings,
  logger: Logger,
  lifetime: Lifetime,
): Promise<Platform> {
  const { databaseUrl, replicaUrl, redisUrl, mode } = settings;
  const connect = (url: string): Promise<Database> =>
    lifetime.own(
      () => Promise.resolve(new Database(url, settings.databaseConnections, logger)),
      (it) => it.close(),
    );

  await assertMigrated(databaseUrl);
  const database = await connect(databaseUrl);
  const cipher = createCipher(settings.secretKey);
  const namespace = `tandian-${(await joinDeployment(database, settings, cipher)).slice(-12)}`;
  const region = {
    ...settings.region,
    decimals: await readLedgerDecimals(database, settings, logger),
  };
  adoptDecimals(region);
  const clock = mode === 'sandbox' ? new SandboxClock(database) : realClock;
  await clock.catchUp();
  const redis = redisUrl
    ? {
        url: redisUrl,
        client: await lifetime.own(
          () => connectRedis(redisUrl, logger, settings.redisMayBeDown ?? false),
          (it) => it.disconnect(),
        ),
      }
    : undefined;
  const carrier = { databaseUrl, redis, namespace };

  return {
    settings,
    mode,
    publicUrl: settings.publicUrl ?? `http://127.0.0.1:${settings.port}`,
    region,
    logger,
    database,
    replica: replicaUrl ? await connect(replicaUrl) : database,
    clock,
    outbox: new Outbox(database, clock),
    eventLog: new EventLog(database),
    files: settings.s3 ? s3Storage(settings.s3, logger) : folderStorage(filesFolderOf(settings)),
    sms: mode === 'live' ? liveSms(settings.sms, logger) : sandboxSms(logger),
    cipher,
    // The process goes on reporting to the registry, whose gauges would keep all of this in memory.
    metrics: await lifetime.own(
      () => Promise.resolve(new Metrics()),
      (it) => it.registry.clear(),
    ),
    rateLimits: settings.rateLimits ? createRateLimits(redis?.client, namespace) : noRateLimits,
    carrier,
    queues: lazy(() =>
      lifetime.own(
        () => Queues.open(carrier, logger),
        (it) => it.close(),
      ),
    ),
    close: () => lifetime.end(),
  };
}

export const filesFolderOf = ({ dataDirectory }: Settings): string => join(dataDirectory, 'files');

export async function openPlatform(settings: PlatformSettings, logger: Logger): Promise<Platform> {
  const lifetime = new Lifetime();
  try {
    return await assemble(settings, logger, lifetime);
  } catch (error) {
    await lifetime.end();
    if (!isDatabaseUnavailable(error)) throw error;
    throw new StartFailure('The database of DATABASE_URL stopped answering during the start.');
  }
}
