import type { PlatformFor } from '@tandian/context';
import {
  accountEvents,
  bindingEvents,
  campaignEvents,
  channelEvents,
  type EventContract,
  offerEvents,
  orderEvents,
  type ReviewQueue,
  storeEvents,
  taskEvents,
  topUpEvents,
  transferEvents,
  withdrawalEvents,
} from '@tandian/contracts';
import { groupedWrite } from '@tandian/database';
import { batched, subscribe, type Subscription } from '@tandian/events';
import {
  type AccountId,
  type BusinessDate,
  businessDateOf,
  type OrderId,
  secondsUntil,
  staffRoles,
  type StoreId,
} from '@tandian/kernel';
import type { Figures } from '../../domain/metrics';
import { lockFiguresForCounting } from '../persistence/figures-lock';

export type ReportingPlatform = PlatformFor<'figure' | 'platformDay'>;

interface Tally {
  readonly subject: string;
  readonly merchantId?: AccountId;
  readonly storeId?: StoreId;
  readonly figures: Figures;
}

interface Decision {
  readonly waitingSince: Date;
  readonly automatic?: boolean;
  readonly reviewer?: string;
}

const ofOrder = (
  { orderId, merchantId, storeId }: { orderId: OrderId; merchantId: AccountId; storeId: StoreId },
  figures: Figures,
): Tally => ({ subject: orderId, merchantId, storeId, figures });

const ofPlatform = (figures: Figures): Tally => ({ subject: 'platform', figures });

/** What each event adds to the figures. They read nothing but the event, so history can be played again. */
export function reportingSubscriptions({
  database,
  region,
  clock,
}: ReportingPlatform): Subscription[] {
  const store = groupedWrite(
    database,
    async (counts: { date: BusinessDate; tallies: Tally[] }[]) => {
      const rows = counts.flatMap(({ date, tallies }) =>
        tallies.flatMap(({ subject, merchantId, storeId, figures }) =>
          Object.entries(figures).map(([metric, value]) => ({
            subject,
            date,
            metric,
            value,
            merchant_id: merchantId,
            store_id: storeId,
          })),
        ),
      );
      if (rows.length === 0) return;
      await lockFiguresForCounting(database);
      await database.execute`
      INSERT INTO reporting.figure AS stored (subject, date, metric, merchant_id, store_id, value)
      SELECT subject, date, metric, merchant_id, store_id, sum(value)
      FROM json_populate_recordset(NULL::reporting.figure, ${JSON.stringify(rows)}::json)
      GROUP BY 1, 2, 3, 4, 5 ORDER BY 1, 2, 3
      ON CONFLICT (subject, date, metric) DO UPDATE SET value = stored.value + excluded.value`;
      // A day that was summed up before a late event is added up afresh from now on.
      const today = businessDateOf(clock.now(), region.timeZone);
      const past = new Set(rows.flatMap(({ date }) => (date < today ? date : [])));
      if (past.size > 0)
        await database.client.platformDay.deleteMany({ where: { date: { in: [...past] } } });
    },
  );

  const on = <Payload>(
    event: EventContract<Payload>,
    tally: (payload: Payload, at: Date) => Tally[],
  ): Subscription =>
    batched(
      subscribe('reporting.count', event, (payload, { occurredAt }) =>
        store({
          date: businessDateOf(occurredAt, region.timeZone),
          tallies: tally(payload, occurredAt),
        }),
      ),
    );

  const review =
    (queue: ReviewQueue) =>
    ({ waitingSince, automatic, reviewer }: Decision, at: Date): Tally[] =>
      automatic || reviewer === 'merchant'
        ? []
        : [
            ofPlatform({
              [`reviews.${queue}`]: 1,
              [`waitedSeconds.${queue}`]: secondsUntil(at, waitingSince),
            }),
          ];

  return [
    // Not `registered`: others open accounts for staff and clerks. A first sign-in gives the first role.
    on(accountEvents.rolesChanged, ({ roles }) =>
      roles.length === 1 && !staffRoles.some((role) => roles.includes(role))
        ? [ofPlatform({ signUps: 1 })]
        : [],
    ),
    on(topUpEvents.paid, ({ amount }) => [ofPlatform({ toppedUp: amount.amount })]),
    on(withdrawalEvents.paid, ({ amount }) => [ofPlatform({ withdrawn: amount.amount })]),
    on(withdrawalEvents.failed, ({ amount, bounced }) =>
      bounced ? [ofPlatform({ withdrawn: -amount.amount })] : [],
    ),

    on(orderEvents.opened, (it, at) => [
      ofOrder(it, { ordersOpened: 1, slotsOffered: it.slots, volume: it.total.amount }),
      ...(it.campaignId ? [] : review('orders')(it, at)),
    ]),
    on(offerEvents.slotsReturned, (it) => [
      ofOrder(it, { slotsRefunded: it.slots, refunded: it.amount.amount }),
    ]),
    on(taskEvents.claimed, (it) => [ofOrder(it, { claims: 1 })]),
    on(taskEvents.picked, (it, at) => [
      ofOrder(it, { claims: 1 }),
      ...(it.selection === 'platform_picks' ? review('applications')(it, at) : []),
    ]),
    on(taskEvents.visited, (it) => [ofOrder(it, { visits: 1 })]),
    on(taskEvents.completed, (it) => [
      ofOrder(it, {
        posts: 1,
        rewards: it.reward.amount,
        fees: it.fee.amount,
        ...(it.unused && { refunded: it.unused.amount }),
      }),
      { subject: it.influencerId, figures: { earnings: it.reward.amount, completedTasks: 1 } },
    ]),
    on(taskEvents.resultsReported, (it) => [
      ofOrder(it, { views: it.views, likes: it.likes, comments: it.comments, shares: it.shares }),
    ]),

    on(storeEvents.approved, review('stores')),
    on(storeEvents.rejected, review('stores')),
    on(storeEvents.changeApproved, review('stores')),
    on(storeEvents.changeRejected, review('stores')),
    on(bindingEvents.approved, review('bindings')),
    on(bindingEvents.rejected, review('bindings')),
    on(transferEvents.approved, review('transfers')),
    on(transferEvents.rejected, review('transfers')),
    on(channelEvents.approved, review('channels')),
    on(channelEvents.rejected, review('channels')),
    on(orderEvents.rejected, (it, at) => (it.campaignId ? [] : review('orders')(it, at))),
    on(campaignEvents.opened, review('orders')),
    on(campaignEvents.rejected, review('orders')),
    on(taskEvents.draftApproved, review('drafts')),
    on(taskEvents.draftChangesRequested, review('drafts')),
    on(taskEvents.approved, review('tasks')),
    on(taskEvents.changesRequested, review('tasks')),
    on(taskEvents.rejected, review('tasks')),
    on(taskEvents.disputeResolved, review('disputes')),
    on(taskEvents.resultsConfirmed, review('results')),
    on(taskEvents.resultsDismissed, review('results')),
    on(taskEvents.takedownConfirmed, review('takedowns')),
    on(taskEvents.takedownDismissed, review('takedowns')),
  ];
}
