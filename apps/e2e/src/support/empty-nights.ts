import { businessDateOf, datesBetween, shiftDate } from '@tandian/kernel';

/**
 * Puts on record as done the nightly runs of the days that a jump of the clock is about to pass over.
 * Nothing can have happened on them. The day that it leaves and the eve of its arrival are still run.
 */
export async function skipEmptyNights({ platform, nightlyRuns }, hours) {
  const { clock, database, region } = platform;
  const now = clock.now();
  const arrival = new Date(now.getTime() + hours * 3_600_000);
  const first = shiftDate(businessDateOf(now, region.timeZone), 1);
  const last = shiftDate(businessDateOf(arrival, region.timeZone), -2);
  if (first > last) return;

  const run = { status: 'succeeded', attempts: 1, outcome: 'Skipped by a test.' };
  const times = { reservedUntil: now, startedAt: now, finishedAt: now };
  await database.client.nightlyRun.createMany({
    data: datesBetween(first, last).flatMap((businessDate) =>
      nightlyRuns.jobs.map(({ name }) => ({ job: name, businessDate, ...run, ...times })),
    ),
    skipDuplicates: true,
  });
}
