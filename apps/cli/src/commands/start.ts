import {
  type Application,
  listen,
  loadSettings,
  openApplication,
  runApps,
} from '@tandian/composition';
import { migrate } from '@tandian/database';
import { DEMO_PASSWORD, hasDemo, loadDemo, personas } from '@tandian/demo';
import { createLogger, type Process } from '@tandian/runtime';
import { StartFailure } from '@tandian/settings';
import { apps } from '../apps';
import { say } from '../say';
import { withServices } from '../services';
import { adminLoginOf, ensureFirstAdmin } from './create-admin';

async function welcome({ platform }: Application, url: string): Promise<void> {
  const { mode, carrier } = platform;
  const signIns = personas.map((it) =>
    `  ${it.role.padEnd(12)}${it.email.padEnd(26)}${'phone' in it ? `or by code: ${it.phone}` : ''}`.trimEnd(),
  );
  say(
    '',
    `Tandian is running at ${url} (${mode} mode, queues on ${carrier.redis ? 'Redis' : 'PostgreSQL'}).`,
    '',
    ...['merchant', 'influencer', 'admin'].map(
      (name) =>
        `  ${name.padEnd(12)}${`${url}/${name}/`.padEnd(url.length + 14)}API: ${url}/api/${name}/v1/docs`,
    ),
    ...((await hasDemo(platform))
      ? ['', `Sign in to the demo with the password ${DEMO_PASSWORD}:`, '', ...signIns]
      : []),
    '',
    'Press Ctrl-C to stop.',
  );
}

/** Everything in one process and on one port. */
export async function start(process: Process, { demo }: { demo?: boolean }): Promise<void> {
  const given = loadSettings();
  if (demo && given.mode === 'live')
    throw new StartFailure(
      'TANDIAN_MODE is live, which has no demo. Run `tandian start` without --demo.',
    );
  const admin = adminLoginOf(given);
  const stage = { lifetime: process.lifetime, logger: createLogger(given.logLevel) };
  const server = await listen(stage, given);
  const settings = await withServices(process, {
    ...given,
    publicUrl: given.publicUrl ?? server.url,
  });
  await migrate(settings.databaseUrl);

  const application = await openApplication(stage, settings);
  for (const upgrade of application.upgrades) await upgrade.run(stage.logger);
  await ensureFirstAdmin(application, admin);
  if (demo) await loadDemo(application.platform, () => say('Loading the demo…'));
  await runApps(stage, Object.values(apps), application, server);
  await welcome(application, server.url);
}
