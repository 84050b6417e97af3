import { dateInput, done, nothing, periodInput, searchInput } from '@tandian/common-routes';
import { type Application, runWhatIsDue } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { SandboxClock } from '@tandian/database';
import { backlogDto, deadLetterDto, feedEventDto, readEventFeed } from '@tandian/events';
import { input, pageOf, type Route, route } from '@tandian/http';
import { nightlyRunDto, nightlyRunStatuses, RunInProgress } from '@tandian/jobs';
import { NotFound } from '@tandian/kernel';
import { InvalidPeriod, platformReportDto } from '@tandian/reporting';
import { z } from 'zod';
import { admins, allButSupport } from './access';

const clockDto = z.object({ now: values.instant }).meta({ id: 'Clock' });

export function operationRoutes(app: Application): Route[] {
  const { backlog, nightlyRuns, reporting, platform } = app;
  const { clock } = platform;
  const clockRoutes =
    clock instanceof SandboxClock
      ? [
          route({
            name: 'advanceClock',
            summary: 'Move business time forward, for every process, and run what fell due',
            method: 'post',
            path: '/sandbox/clock',
            access: admins,
            body: z.object({
              advanceHours: z
                .number()
                .min(0)
                .max(24 * 366),
            }),
            returns: clockDto,
            handle: async ({ body }) => {
              await clock.advance(body.advanceHours);
              await runWhatIsDue(app, app.jobs);
              return { now: clock.now() };
            },
          }),
        ]
      : [];

  return [
    route({
      name: 'getReport',
      summary: "The platform's volume, fees, fill rate and review times by day",
      method: 'get',
      path: '/reports/summary',
      access: allButSupport,
      query: z.object(periodInput),
      returns: platformReportDto,
      refusals: [InvalidPeriod],
      handle: ({ query }) => reporting.getPlatformReport(query),
    }),
    route({
      name: 'rebuildReports',
      summary: 'Count every event again',
      method: 'post',
      path: '/reports/rebuild',
      access: admins,
      returns: z.object({ events: z.int() }),
      handle: () => reporting.rebuildReports(),
    }),
    route({
      name: 'listEvents',
      summary: 'Every published event, oldest first, for your own systems to follow',
      method: 'get',
      path: '/events',
      access: admins,
      query: z.object(input.page),
      returns: pageOf(feedEventDto),
      handle: ({ query }) => readEventFeed(platform.database, query),
    }),
    route({
      name: 'getBacklog',
      summary: 'How many events are still to be handled',
      method: 'get',
      path: '/events/backlog',
      access: allButSupport,
      returns: backlogDto,
      handle: () => backlog.measure(),
    }),
    route({
      name: 'listDeadLetters',
      summary: 'Events that a subscriber has given up on',
      method: 'get',
      path: '/events/dead-letters',
      access: admins,
      query: z.object(input.page),
      returns: pageOf(deadLetterDto),
      handle: ({ query }) => backlog.listDeadLetters(query),
    }),
    route({
      name: 'replayDeadLetter',
      summary: 'Deliver a dead letter again',
      method: 'post',
      path: '/events/dead-letters/{id}/replay',
      access: admins,
      params: input.idParam(values.idOf('event')),
      returns: nothing,
      handle: ({ params }) => done(backlog.replay(params.id)),
    }),
    route({
      name: 'listNightlyRuns',
      summary: 'The runs of the nightly jobs, latest date first',
      method: 'get',
      path: '/nightly-runs',
      access: admins,
      query: input.pageByStatus(nightlyRunStatuses).extend({ job: searchInput }),
      returns: pageOf(nightlyRunDto),
      handle: ({ query, language }) => nightlyRuns.list(query, language),
    }),
    route({
      name: 'rerunNightlyJob',
      summary: 'Run a nightly job again for one date',
      method: 'post',
      path: '/nightly-runs/rerun',
      access: admins,
      body: z.object({ job: input.text(100), businessDate: dateInput }),
      returns: nightlyRunDto,
      refusals: [NotFound, RunInProgress],
      handle: ({ body, language }) => nightlyRuns.rerun(body, language),
    }),
    ...clockRoutes,
  ];
}
