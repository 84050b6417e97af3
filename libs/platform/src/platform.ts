import { adoptDecimals } from '@tandian/kernel';
import { join } from 'node:path';
import { realClock, SandboxClock } from './business-clock';
import { createCipher } from './cipher';
import type { PlatformFor } from './context';
import { Database, type ModelName } from './database/database';
import { isDatabaseUnavailable } from './database/database-errors';
import { assertMigrated } from './database/migrate';
import { joinDeployment } from './deployment';
import { EventLog } from './events/event-log';
import { Outbox } from './events/outbox';
import { folderStorage } from './files/file-storage';
import { s3Storage } from './files/s3-storage';
import { lazy } from './lazy';
import { readLedgerDecimals } from './ledger-decimals';
import { Lifetime } from './lifetime';
import type { Logger } from './logger';
import { Metrics } from './metrics';
import { type Carrier, Queues } from './queues';
import { createRateLimits, noRateLimits } from './rate-limits';
import { connectRedis } from './redis';
import type { Settings } from './settings/settings';
import { StartFailure } from './settings/start-failure';
import { liveSms } from './sms/live-sms';
import { sandboxSms } from './sms/sms-sender';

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
    metrics: new Metrics(),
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
