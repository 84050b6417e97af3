import { type Context, type PlatformFor, wire, type Wired } from '@tandian/context';
import type { AccountFacade } from '@tandian/contracts';
import { Prisma } from '@tandian/database';
import { purge } from '@tandian/jobs';
import { type AccountId, byId, mapPage } from '@tandian/kernel';
import { escalateDisputes } from './adapters/jobs/escalate-disputes';
import { activityFromEvents } from './adapters/persistence/activity-from-events';
import { sqlHoldRepository } from './adapters/persistence/sql-hold-repository';
import { addSignals } from './application/add-signals';
import { timelineEntryDto } from './application/dto/review-dto';
import { findRecords } from './application/find-records';
import { getTimeline } from './application/get-timeline';
import { listActivity } from './application/list-activity';
import { listQueueItems } from './application/list-queue-items';
import { listQueues } from './application/list-queues';
import type { ReviewPorts } from './application/ports';
import { releaseItem } from './application/release-item';
import { respectHolds } from './application/respect-holds';
import { takeItem } from './application/take-item';
import type { ReviewRules } from './domain/hold';

const useCases = {
  listQueues,
  listQueueItems,
  takeItem,
  releaseItem,
  respectHolds,
  addSignals,
  getTimeline,
  listActivity,
  findRecords,
};

export type ReviewUseCases = Wired<typeof useCases>;

export interface ReviewNeighbours {
  readonly accounts: AccountFacade;
  readonly queues: ReviewPorts['queues'];
  readonly signals: ReviewPorts['signals'];
  readonly finders: ReviewPorts['finders'];
}

export function reviewContext(
  platform: PlatformFor<'hold'>,
  rules: ReviewRules,
  { accounts, queues, signals, finders }: ReviewNeighbours,
): Context<ReviewUseCases> {
  const { database, eventLog, clock, metrics } = platform;
  const ports: ReviewPorts = {
    queues,
    signals,
    finders,
    holds: sqlHoldRepository(database),
    historyOf: async (recordId, request) =>
      mapPage(
        await eventLog.timelineOf(recordId, request),
        ({ id, type, occurredAt, actorId, actorParty, payload, note, correlationId }) => ({
          id,
          type,
          occurredAt,
          note,
          actor: actorId && actorParty ? { id: actorId as AccountId, party: actorParty } : null,
          payload: timelineEntryDto.shape.payload.parse(payload),
          correlationId,
        }),
      ),
    activityOf: activityFromEvents(eventLog),
    async namesOf(ids) {
      const known = byId(await accounts.findAccounts(ids));
      return (id) =>
        known.get(id)?.nickname ?? known.get(id)?.staffEmail ?? known.get(id)?.maskedPhone ?? null;
    },
    clock,
    rules,
  };

  const byQueue =
    (figure: 'count' | 'longestWaitSeconds') => async (): Promise<Record<string, number>> =>
      Object.fromEntries((await listQueues(ports)()).data.map((it) => [it.queue, it[figure]]));
  metrics.gauge('review_queue_items', 'Items that wait for staff.', byQueue('count'), 'queue');
  metrics.gauge(
    'review_queue_longest_wait_seconds',
    'How long the oldest item has waited.',
    byQueue('longestWaitSeconds'),
    'queue',
  );

  return {
    useCases: wire(useCases, ports),
    facade: undefined,
    nightlyJobs: [
      escalateDisputes(platform, ports),
      {
        name: 'review.purge',
        async run() {
          const count = await purge(database, 'review.hold', Prisma.sql`until < ${clock.now()}`);
          return { en: `${count} holds deleted`, zh: `已删除 ${count} 条过期的领取记录` };
        },
      },
    ],
  };
}
