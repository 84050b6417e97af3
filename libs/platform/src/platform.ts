import { join } from 'node:path';
import { realClock, SandboxClock } from './business-clock';
import { createCipher } from './cipher';
import type { PlatformFor } from './context';
import { Database, type ModelName } from './database/database';
import { assertMigrated } from './database/migrate';
import { joinDeployment } from './deployment';
import { EventLog } from './events/event-log';
import { Outbox } from './events/outbox';
import { folderStorage } from './files/file-storage';
import type { Logger } from './logger';
import { Metrics } from './metrics';
import type { Carrier } from './queues';
import { createRateLimits, noRateLimits } from './rate-limits';
import { connectRedis } from './redis';
import type { Settings } from './settings/settings';
import { liveSms } from './sms/live-sms';
import { sandboxSms } from './sms/sms-sender';

export interface Platform extends PlatformFor<ModelName> {
  readonly database: Database;
  readonly settings: Settings;
  readonly carrier: Carrier;
  close(): Promise<void>;
}

export async function openPlatform(
  settings: Settings & { databaseUrl: string },
  logger: Logger,
): Promise<Platform> {
  const { databaseUrl, redisUrl } = settings;
  await assertMigrated(databaseUrl);
  const database = new Database(databaseUrl, settings.databaseConnections, logger);
  try {
    const cipher = createCipher(settings.secretKey);
    const namespace = `tandian-${(await joinDeployment(database, settings, cipher)).slice(-12)}`;
    const clock = settings.mode === 'sandbox' ? new SandboxClock(database) : realClock;
    await clock.catchUp();
    const redis = redisUrl
      ? { url: redisUrl, client: await connectRedis(redisUrl, logger) }
      : undefined;
    return {
      settings,
      mode: settings.mode,
      publicUrl: settings.publicUrl ?? `http://127.0.0.1:${settings.port}`,
      region: settings.region,
      logger,
      database,
      clock,
      outbox: new Outbox(database, clock),
      eventLog: new EventLog(database),
      files: folderStorage(join(settings.dataDirectory, 'files')),
      sms: settings.mode === 'live' ? liveSms(settings.providers) : sandboxSms(logger),
      cipher,
      metrics: new Metrics(),
      rateLimits: settings.rateLimits ? createRateLimits(redis?.client, namespace) : noRateLimits,
      carrier: { databaseUrl, redis, namespace },
      close: async () => {
        redis?.client.disconnect();
        await database.close();
      },
    };
  } catch (error) {
    await database.close();
    throw error;
  }
}
