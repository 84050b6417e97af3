import {
  accountEvents,
  channelEvents,
  type EventContract,
  offerEvents,
  orderEvents,
  storeEvents,
  taskEvents,
} from '@tandian/contracts';
import { batched, subscribe, type Subscription } from '@tandian/events';
import type { StoreId } from '@tandian/kernel';
import type { TaskPorts } from '../../application/ports';
import { announceOffer } from '../../application/reactions/announce-offer';
import { erasePerson } from '../../application/reactions/erase-person';
import { excuseTasksOf, excuseTasksOfClosedOrder } from '../../application/reactions/excuse-tasks';
import { followRevokedChannel, followSuspension } from '../../application/reactions/follow-account';
import {
  followPaidPost,
  followReleasedPost,
  tellHolder,
} from '../../application/reactions/follow-awaited-post';
import { freeSlot, lapseApplications } from '../../application/reactions/follow-offer';
import {
  inheritRecord,
  penaliseTakedown,
  recountCredit,
  restoreCredit,
} from '../../application/reactions/keep-credit';
import { closeOffer, extendOffer, openOffer } from '../../application/reactions/open-offer';
import { refreshVenue } from '../../application/reactions/refresh-venue';
import {
  countRating,
  countStoppedTask,
  penaliseEnd,
  rewardCompletion,
} from '../../application/reactions/update-standing';
import type { ExcuseCause } from '../../domain/task/task-state';
import { erasureContinued } from '../gateways/erasures-by-event';
import { creditChangedOutOfOrder } from '../persistence/sql-standing-repository';
import {
  awaitedPostPaid,
  taskReleasedPost,
  taskStoppedRunning,
} from '../persistence/sql-task-repository';

export function taskSubscriptions(ports: TaskPorts): Subscription[] {
  const excuse = excuseTasksOf(ports);
  const storeExcuses = (
    event: Pick<EventContract<{ storeId: StoreId }>, 'type' | 'decode'>,
    cause: ExcuseCause,
  ): Subscription =>
    subscribe('task.excuse', event, ({ storeId }, { occurredAt }) =>
      excuse({ storeId }, { cause, since: occurredAt }),
    );

  return [
    subscribe('task.open-offer', orderEvents.opened, openOffer(ports)),
    subscribe('task.extend-offer', orderEvents.extended, extendOffer(ports)),
    subscribe('task.close-offer', orderEvents.closed, closeOffer(ports)),
    subscribe('task.announce-offer', offerEvents.opened, announceOffer(ports)),
    subscribe('task.lapse-applications', offerEvents.closed, lapseApplications(ports)),
    batched(subscribe('task.free-slot', taskEvents.ended, freeSlot(ports))),
    subscribe('task.refresh-venue', storeEvents.updated, refreshVenue(ports)),
    subscribe('task.refresh-venue', storeEvents.changeApproved, refreshVenue(ports)),
    storeExcuses(storeEvents.closed, 'store_closed'),
    storeExcuses(storeEvents.suspended, 'store_suspended'),
    storeExcuses(storeEvents.transferred, 'store_transferred'),
    subscribe('task.excuse', orderEvents.closed, excuseTasksOfClosedOrder(ports)),
    subscribe('task.excuse', accountEvents.suspended, ({ accountId }, { occurredAt }) =>
      excuse({ merchantId: accountId }, { cause: 'merchant_suspended', since: occurredAt }),
    ),
    subscribe('task.follow-suspension', accountEvents.suspended, followSuspension(ports)),
    subscribe('task.follow-suspension', accountEvents.reinstated, followSuspension(ports)),
    subscribe('task.follow-channel', channelEvents.revoked, followRevokedChannel(ports)),
    subscribe('task.follow-post', taskReleasedPost, followReleasedPost(ports)),
    subscribe('task.follow-post', awaitedPostPaid, followPaidPost(ports)),
    subscribe('task.follow-post', taskEvents.postAwaited, tellHolder(ports)),
    subscribe('task.erase-person', accountEvents.deleted, erasePerson(ports)),
    subscribe('task.erase-person', erasureContinued, erasePerson(ports)),
    subscribe('task.inherit-record', accountEvents.returned, inheritRecord(ports)),
    subscribe('task.recount-credit', creditChangedOutOfOrder, recountCredit(ports)),
    subscribe('task.recount-credit', taskEvents.excused, restoreCredit(ports)),
    subscribe('task.penalise-takedown', taskEvents.takedownConfirmed, penaliseTakedown(ports)),

    batched(subscribe('task.update-standing', taskStoppedRunning, countStoppedTask(ports))),
    batched(subscribe('task.update-standing', taskEvents.completed, rewardCompletion(ports))),
    batched(subscribe('task.update-standing', taskEvents.ended, penaliseEnd(ports))),
    subscribe('task.count-rating', taskEvents.rated, countRating(ports)),
  ];
}
