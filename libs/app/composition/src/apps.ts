import { openPlatform, type PlatformSettings } from '@tandian/host';
import { type Api, HttpServer } from '@tandian/http';
import {
  createLogger,
  type Lifetime,
  type Logger,
  repeat,
  type Running,
  runProcess,
} from '@tandian/runtime';
import { readSettings, type Settings, StartFailure, withEnvFile } from '@tandian/settings';
import { type Application, compose } from './application';
import { readRules } from './rules';
import { assertTemplatesAreForUrgentNotices } from './sms-templates';

/** A deployable app. Any set of them can share a process. */
export interface App {
  readonly api?: (application: Application) => Api;
  readonly start?: (application: Application) => Promise<Running>;
}

export interface Stage {
  readonly lifetime: Lifetime;
  readonly logger: Logger;
}

export const listen = ({ lifetime, logger }: Stage, settings: Settings): Promise<HttpServer> =>
  lifetime.own(
    () => HttpServer.listen(settings, logger),
    (server) => server.stop(),
  );

/** How soon a process learns of what an admin has changed through another. */
const CATCH_UP_EVERY_MS = 1000;

export async function openApplication(
  { lifetime, logger }: Stage,
  settings: PlatformSettings,
): Promise<Application> {
  const application = compose(
    await lifetime.own(
      () => openPlatform(settings, logger),
      (platform) => platform.close(),
    ),
  );
  const { catchUp } = application.marketplace;
  await catchUp();
  const step = (): Promise<'idle'> => catchUp().then(() => 'idle');
  await lifetime.own(
    () => Promise.resolve(repeat('Reading the marketplace', CATCH_UP_EVERY_MS, logger, step)),
    // It only reads, so the end need not wait for a database that hangs.
    (following) => void following.stop(),
  );
  return application;
}

export async function runApps(
  { lifetime }: Stage,
  apps: readonly App[],
  application: Application,
  server: HttpServer,
): Promise<void> {
  for (const { start } of apps) {
    if (start)
      await lifetime.own(
        () => start(application),
        (running) => running.stop(),
      );
  }
  // Owned a second time, so that the requests in flight finish before what they use is stopped.
  await lifetime.own(
    () => Promise.resolve(server),
    () => server.stop(),
  );
  server.serve(
    apps.flatMap(({ api }) => api?.(application) ?? []),
    application.platform,
  );
}

/** Checks the business rules too, so that a mistake in them is found before anything is started. */
export function loadSettings(): Settings {
  const settings = readSettings(withEnvFile(process.env));
  readRules(settings);
  assertTemplatesAreForUrgentNotices(settings);
  return settings;
}

/** Makes this process one app, on a database that someone else runs and has migrated. */
export function serve(app: App): void {
  runProcess(async ({ lifetime }) => {
    const settings = loadSettings();
    const { databaseUrl, queue, redisUrl } = settings;
    if (!databaseUrl)
      throw new StartFailure(
        'DATABASE_URL is missing. An app by itself has no embedded database; `tandian start` has.',
      );
    if (queue === 'redis' && !redisUrl)
      throw new StartFailure('TANDIAN_QUEUE is redis, but REDIS_URL is missing.');
    const stage = { lifetime, logger: createLogger(settings.logLevel) };
    const server = await listen(stage, settings);
    await runApps(
      stage,
      [app],
      await openApplication(stage, {
        ...settings,
        databaseUrl,
        redisMayBeDown: true,
        publicUrl: settings.publicUrl ?? server.url,
      }),
      server,
    );
    stage.logger.info({ url: server.url }, 'ready');
  });
}
