import { strict as assert } from 'node:assert';
import type { Sized } from './reads';
import { atMost, medians, report } from './results';
import { sqlIdOf } from './scene';
import { until } from './server';

const LAST_JOB = 'platform.purge';

/** Makes one night due, with things to purge and credit to recover, and lets a new worker find it. */
async function runNight({
  scene: { deployment },
  offers,
}: Sized): Promise<{ seconds: number; megabytes: number }> {
  await deployment.sql(`
    UPDATE platform.deployment SET created_at = now() - interval '24 hours 30 minutes';
    DELETE FROM platform.nightly_run;
    UPDATE task.standing SET credit = 80, recovers_at = now() - interval '1 hour'
    WHERE id IN (SELECT ${sqlIdOf('influencer')} FROM generate_series(0, ${offers / 50}) AS i);
    INSERT INTO notification.notification (id, account_id, party, kind, subject_id, facts, created_at)
    SELECT uuidv7(), ${sqlIdOf('influencer', 'i / 5')}, 'influencer', 'checked_in', ${sqlIdOf('task')}, '{}', now() - interval '2 years'
    FROM generate_series(1, ${offers}) AS i`);
  return deployment.withWorker(async (worker) => {
    const finished = 'SELECT count(finished_at) FROM platform.nightly_run WHERE job = $1';
    await until(async () => (await deployment.figure(finished, [LAST_JOB])) === 1, 200);
    const runs = await deployment.sql<{ status: string; outcome: string }>(
      'SELECT * FROM platform.nightly_run',
    );
    assert.deepEqual(
      runs.filter(({ status }) => status !== 'succeeded'),
      [],
    );
    const outcomes = runs.map(({ outcome }) => outcome);
    for (const expected of [
      'balanced',
      `${offers} notifications deleted`,
      `${offers / 50 + 1} influencers recovered credit`,
    ])
      assert(outcomes.includes(expected), `No job says "${expected}": ${outcomes.join('; ')}`);
    return {
      seconds: await deployment.figure(
        'SELECT extract(epoch FROM max(finished_at) - min(started_at)) FROM platform.nightly_run',
      ),
      megabytes: worker.megabytes(),
    };
  });
}

export async function benchNightly(small: Sized, large: Sized): Promise<void> {
  const night = await medians(async () => {
    const { seconds: tenthSeconds, megabytes: tenthMegabytes } = await runNight(small);
    return { tenthSeconds, tenthMegabytes, ...(await runNight(large)) };
  });
  report(
    `Nightly jobs, in ${night.seconds.toFixed(1)} s`,
    night,
    atMost(12, night.seconds / night.tenthSeconds, '× the time at a tenth'),
    atMost(1.5, night.megabytes / night.tenthMegabytes, '× the memory'),
  );
}
