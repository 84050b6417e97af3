import { values } from '@tandian/contracts';
import {
  type BusinessClock,
  type Database,
  given,
  readCursor,
  type Rows,
  toPage,
} from '@tandian/database';
import {
  addMinutes,
  type BusinessDate,
  businessDateOf,
  datesBetween,
  found,
  type Language,
  type Page,
  type PageRequest,
  refusal,
  type Region,
  shiftDate,
  type Wording,
} from '@tandian/kernel';
import type { Logger } from '@tandian/runtime';
import { z } from 'zod';
import type { Job } from './job';

export interface NightlyJob {
  readonly name: `${string}.${string}`;
  /** Does the work of one finished day, and says in a few words what it did. It may be run again. */
  run(date: BusinessDate, logger: Logger): Promise<Wording>;
}

export const nightlyRunStatuses = ['running', 'succeeded', 'failed'] as const;

export const nightlyRunDto = z
  .object({
    job: z.string(),
    businessDate: z.iso.date(),
    status: z.enum(nightlyRunStatuses),
    attempts: z.int(),
    startedAt: values.instant,
    finishedAt: values.instant.nullable(),
    outcome: z.string().nullable().describe('What the run did, or why it failed.'),
  })
  .meta({ id: 'NightlyRun' });
type NightlyRunDto = z.output<typeof nightlyRunDto>;

export const RunInProgress = refusal('run_in_progress', 'conflict', () => ({
  en: 'This run is in progress.',
  zh: '该任务正在运行。',
}));

/** Gives the day's last events time to be handled before it is summed up. */
const MINUTES_AFTER_MIDNIGHT = 30;
const RESERVED_FOR_SECONDS = 60;
const RETRY_AFTER_SECONDS = 600;

/** Release 0.1.0 recorded its outcomes only in English. */
const toRunDto = (
  { outcome, outcomeZh, ...run }: Omit<Rows.NightlyRun, 'reservedUntil'>,
  language: Language,
): NightlyRunDto => ({
  ...run,
  status: run.status as NightlyRunDto['status'],
  outcome: language === 'zh' ? (outcomeZh ?? outcome) : outcome,
});

type RunKey = Pick<NightlyRunDto, 'job' | 'businessDate'>;

/**
 * Runs each nightly job once for every finished business date. What is due is worked out from the
 * runs on record and not from a timer, so nights that a worker slept through are made up.
 */
export class NightlyRuns implements Job {
  readonly name = 'platform.nightly';

  constructor(
    readonly jobs: readonly NightlyJob[],
    private readonly platform: {
      database: Database;
      clock: BusinessClock;
      region: Region;
      logger: Logger;
    },
  ) {}

  async run(): Promise<void> {
    const { database, clock, region } = this.platform;
    const { createdAt } = await database.client.deployment.findFirstOrThrow();
    const today = businessDateOf(addMinutes(clock.now(), -MINUTES_AFTER_MIDNIGHT), region.timeZone);
    const due = await database.query<RunKey[]>`
      SELECT job, date AS "businessDate"
      FROM unnest(${datesBetween(businessDateOf(createdAt, region.timeZone), shiftDate(today, -1))}::text[]) AS date,
        unnest(${this.jobs.map(({ name }) => name)}::text[]) WITH ORDINALITY AS jobs (job, turn)
      WHERE NOT EXISTS (
        SELECT FROM platform.nightly_run AS run WHERE run.job = jobs.job AND business_date = date
          AND (status = 'succeeded' OR reserved_until > now())
      )
      ORDER BY date, turn`;
    for (const key of due) {
      if (await this.#reserve(key, false)) await this.#perform(key);
    }
  }

  async rerun(key: RunKey, language: Language): Promise<NightlyRunDto> {
    const { client } = this.platform.database;
    found(await client.nightlyRun.findUnique({ where: { job_businessDate: key } }), {
      en: 'run',
      zh: '运行记录',
    });
    if (!(await this.#reserve(key, true))) throw RunInProgress();
    return toRunDto(await this.#perform(key), language);
  }

  async list(
    request: PageRequest & { status?: NightlyRunDto['status']; job?: string },
    language: Language,
  ): Promise<Page<NightlyRunDto>> {
    const [date, job] =
      readCursor(request, z.tuple([z.iso.date(), z.string().regex(/^[\w.-]+$/)])) ?? [];
    const rows = await this.platform.database.client.nightlyRun.findMany({
      where: {
        ...given({ status: request.status, job: request.job }),
        ...(date &&
          job && {
            OR: [{ businessDate: { lt: date } }, { businessDate: date, job: { lt: job } }],
          }),
      },
      orderBy: [{ businessDate: 'desc' }, { job: 'desc' }],
      omit: { reservedUntil: true },
      take: request.limit + 1,
    });
    return toPage(
      rows,
      request,
      (row) => [row.businessDate, row.job],
      (row) => toRunDto(row, language),
    );
  }

  /** Of the workers that try, one gets the run. A dead worker's reservation runs out. */
  async #reserve({ job, businessDate }: RunKey, again: boolean): Promise<boolean> {
    const count = await this.platform.database.execute`
      INSERT INTO platform.nightly_run AS run (job, business_date, status, attempts, reserved_until, started_at)
      VALUES (${job}, ${businessDate}, 'running', 1, now() + ${RESERVED_FOR_SECONDS} * interval '1 second', ${this.platform.clock.now()})
      ON CONFLICT (job, business_date) DO UPDATE SET
        status = 'running', attempts = run.attempts + 1, finished_at = NULL, outcome = NULL, outcome_zh = NULL,
        reserved_until = excluded.reserved_until, started_at = excluded.started_at
      WHERE (${again} AND run.status <> 'running') OR (run.status <> 'succeeded' AND run.reserved_until <= now())`;
    return count === 1;
  }

  async #perform(key: RunKey): Promise<Omit<Rows.NightlyRun, 'reservedUntil'>> {
    const { database, clock, logger } = this.platform;
    const reservedFor = (seconds: number): { reservedUntil: Date } => ({
      reservedUntil: new Date(Date.now() + seconds * 1000),
    });
    const renewing = setInterval(
      () => {
        database.client.nightlyRun
          .updateMany({
            where: { ...key, status: 'running' },
            data: reservedFor(RESERVED_FOR_SECONDS),
          })
          .catch((err: unknown) => logger.warn({ err, ...key }, 'could not renew a nightly run'));
      },
      (RESERVED_FOR_SECONDS * 1000) / 4,
    );

    let result;
    try {
      const job = found(
        this.jobs.find(({ name }) => name === key.job),
        { en: 'job', zh: '任务' },
      );
      const { en, zh } = await job.run(key.businessDate, logger);
      result = { status: 'succeeded', outcome: en, outcomeZh: zh };
    } catch (err) {
      logger.error({ err, ...key }, 'nightly job failed');
      result = {
        status: 'failed',
        outcome: String(err).slice(0, 2000),
        ...reservedFor(RETRY_AFTER_SECONDS),
      };
    } finally {
      clearInterval(renewing);
    }
    return database.client.nightlyRun.update({
      where: { job_businessDate: key },
      data: { ...result, finishedAt: clock.now() },
      omit: { reservedUntil: true },
    });
  }
}
