import type { Context } from '@tandian/context';
import { LONG_TRANSACTION_MS, Prisma } from '@tandian/database';
import type { NightlyJob } from '@tandian/jobs';
import { lockFiguresForRebuild } from './adapters/persistence/figures-lock';
import { type ReportingNeighbours, sqlReports, sumBy } from './adapters/persistence/sql-reports';
import {
  type ReportingPlatform,
  reportingSubscriptions,
} from './adapters/subscribers/reporting-subscriptions';
import type { Reports } from './application/dto/report-dto';

export interface ReportingUseCases extends Reports {
  /** Throws the figures away and counts every event again. Reports stay readable meanwhile. */
  rebuildReports(): Promise<{ events: number }>;
}

export function reportingContext(
  platform: ReportingPlatform,
  neighbours: ReportingNeighbours,
): Context<ReportingUseCases> {
  const { database, eventLog } = platform;
  const subscriptions = reportingSubscriptions(platform);

  const rebuildReports = (): Promise<{ events: number }> =>
    database.transaction(async () => {
      await database.execute`SET LOCAL statement_timeout = 0`;
      await lockFiguresForRebuild(database);
      await database.client.figure.deleteMany();
      await database.client.platformDay.deleteMany();
      return { events: await eventLog.replayTo(subscriptions) };
    }, LONG_TRANSACTION_MS);

  const dailyStatistics: NightlyJob = {
    name: 'reporting.daily-statistics',
    async run(date) {
      const [{ figures } = { figures: {} }] = await sumBy(
        platform,
        'date',
        Prisma.sql`date = ${date}`,
      );
      await database.client.platformDay.upsert({
        where: { date },
        create: { date, figures },
        update: { figures },
      });
      const count = Object.keys(figures).length;
      return { en: `${count} figures written`, zh: `已写入 ${count} 项统计` };
    },
  };

  return {
    useCases: {
      ...sqlReports({ ...platform, database: platform.replica }, neighbours),
      rebuildReports,
    },
    facade: undefined,
    subscriptions,
    nightlyJobs: [dailyStatistics],
  };
}
