import { Email, Password } from '@tandian/account';
import { adminApi } from '@tandian/admin-api';
import { listen, openApplication, runApps } from '@tandian/composition';
import { query, testEnvironment } from '@tandian/host/testing';
import { influencerApi } from '@tandian/influencer-api';
import { merchantApi } from '@tandian/merchant-api';
import { createLogger, Lifetime } from '@tandian/runtime';
import { readSettings } from '@tandian/settings';
import { worker } from '@tandian/worker';
import { createWithSharedHash } from './shared-hashes';
import { skipEmptyNights } from './empty-nights';
import { ADMIN, Marketplace } from './marketplace';

/**
 * The three APIs, and unless told otherwise the worker, in the test's own process. Without `shortcuts`
 * the database holds only what the product wrote: no shared password hash, and no skipped night.
 */
export async function startInProcess({
  environment: more,
  withWorker = true,
  shortcuts = true,
  market = new Marketplace(),
} = {}) {
  const logs = [];
  const environment = await testEnvironment(more);
  const stage = {
    lifetime: new Lifetime(),
    logger: createLogger('info', { write: (line) => logs.push(JSON.parse(line)) }),
  };
  const settings = readSettings(environment);
  const server = await listen(stage, settings);
  const app = await openApplication(stage, { ...settings, publicUrl: server.url });
  if (shortcuts) {
    market.createAccount = (login, create) => createWithSharedHash(app, login, create);
    market.beforeAdvance = (hours) => skipEmptyNights(app, hours);
  }
  if ((await app.account.listAccounts({ roles: ['admin'], limit: 1 })).data.length === 0) {
    await market.createAccount(ADMIN, ({ email, password }) =>
      app.account.createStaff({
        email: Email.parse(email),
        password: Password.parse(password),
        roles: ['admin'],
        nickname: null,
      }),
    );
  }
  await runApps(
    stage,
    [merchantApi, influencerApi, adminApi, ...(withWorker ? [worker] : [])],
    app,
    server,
  );

  Object.assign(market, {
    app,
    logs,
    environment,
    url: server.url,
    backlog: () => app.backlog.measure(),
    stop: () => stage.lifetime.end(),
    sql: (text, values) => query(environment.DATABASE_URL, text, values),
  });
  if (!withWorker) market.settle = () => app.inbox.drain();
  return market.connect({ merchant: server.url, influencer: server.url, admin: server.url });
}

/**
 * A marketplace for the tests of one suite. Whatever they do, its books must balance at the end and
 * nothing may have been logged as an error, unless the suite is about `faults`.
 */
export function useMarketplace({ faults = false, ...options } = {}) {
  const market = options.market ?? new Marketplace();
  beforeAll(() => startInProcess({ ...options, market }));
  afterAll(async () => {
    try {
      if (faults) return;
      await market.expectBalancedBooks();
      expect(market.logs.filter(({ level }) => level === 'error')).toEqual([]);
    } finally {
      await market.stop();
    }
  });
  return market;
}
