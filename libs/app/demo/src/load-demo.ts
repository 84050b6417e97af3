import { compose, runWhatIsDue } from '@tandian/composition';
import { LONG_TRANSACTION_MS } from '@tandian/database';
import { Outbox } from '@tandian/events';
import type { Platform } from '@tandian/host';
import { addDays, addHours, Money, newId, personOf, staffRoles } from '@tandian/kernel';
import { noRateLimits } from '@tandian/redis';
import { asOperation, Metrics } from '@tandian/runtime';
import type { Theatre } from './cast';
import { DEMO_DAYS, playMonth } from './month';

/** The demo's stores are in China and its script expects the default rules, whatever is set. */
function theatreOn(platform: Platform, startAt: Date): Theatre {
  let now = startAt;
  const clock = { now: () => now, catchUp: () => Promise.resolve() };
  const region = { ...platform.region, country: 'CN' } as const;
  const app = compose({
    ...platform,
    settings: { ...platform.settings, region, safeguards: false, rules: { maxMatches: 2 } },
    region,
    clock,
    replica: platform.database,
    outbox: new Outbox(platform.database, clock),
    rateLimits: noRateLimits,
    metrics: new Metrics(),
    logger: platform.logger.child({}, { level: 'error' }),
  });
  // The nightly jobs are left to the worker, which makes up the month's nights when it starts.
  const deadlines = app.jobs.filter((job) => job !== app.nightlyRuns);

  return {
    app,
    now: clock.now,
    money: (amount) => Money.of(amount, region.currency),
    as: (by, work) =>
      asOperation(
        { requestId: newId(), actor: { party: by.party, accountId: personOf(by) } },
        work,
      ),
    async wait(hours) {
      if (hours > 1) await app.inbox.drain();
      now = addHours(now, hours);
      if (hours > 1) await runWhatIsDue(app, deadlines);
    },
  };
}

/**
 * Fills a sandbox that has no customers yet, through the real use cases. It is one transaction, so
 * that a start that is killed half-way leaves the sandbox empty and the next start fills it.
 */
export async function loadDemo(platform: Platform, onStart: () => void): Promise<void> {
  const { database, clock } = platform;
  await database.transaction(async () => {
    if (
      (await database.client.account.count({
        where: { NOT: { roles: { hasSome: [...staffRoles] } } },
      })) > 0
    )
      return;
    const startAt = addDays(clock.now(), -DEMO_DAYS);
    const { count } = await database.client.deployment.updateMany({
      where: { hasDemo: false },
      data: { hasDemo: true, createdAt: startAt },
    });
    if (count === 0) return;
    onStart();
    await playMonth(theatreOn(platform, startAt), clock.now());
  }, LONG_TRANSACTION_MS);
}
