import {
  accountEvents,
  type EventContract,
  offerEvents,
  orderEvents,
  storeEvents,
  taskEvents,
} from '@tandian/contracts';
import type { AccountId } from '@tandian/kernel';
import { sideBySide, subscribe, type Subscription } from '@tandian/platform';
import type { TaskPorts } from '../../application/ports';
import { announceOffer } from '../../application/reactions/announce-offer';
import { erasePerson } from '../../application/reactions/erase-person';
import {
  freeSlot,
  lapseApplications,
  refreshVenue,
} from '../../application/reactions/follow-offer';
import { closeOffer, openOffer } from '../../application/reactions/open-offer';
import type { Standing } from '../../domain/standing/standing';
import { taskStoppedRunning } from '../persistence/task-table';

export function taskSubscriptions(ports: TaskPorts): Subscription[] {
  const {
    standings,
    rules: { credit },
  } = ports;
  const standingFollows = <Payload extends { influencerId: AccountId }>(
    event: EventContract<Payload>,
    decide: (standing: Standing, payload: Payload, at: Date) => void,
  ): Subscription =>
    sideBySide(
      subscribe('task.update-standing', event, (payload, { occurredAt }) =>
        standings.update(payload.influencerId, (standing) => decide(standing, payload, occurredAt)),
      ),
    );

  return [
    subscribe('task.open-offer', orderEvents.opened, openOffer(ports)),
    subscribe('task.close-offer', orderEvents.closed, closeOffer(ports)),
    subscribe('task.announce-offer', offerEvents.opened, announceOffer(ports)),
    subscribe('task.lapse-applications', offerEvents.closed, lapseApplications(ports)),
    sideBySide(subscribe('task.free-slot', taskEvents.ended, freeSlot(ports))),
    subscribe('task.refresh-venue', storeEvents.updated, refreshVenue(ports)),
    subscribe('task.refresh-venue', storeEvents.changeApproved, refreshVenue(ports)),
    subscribe('task.erase-person', accountEvents.deleted, erasePerson(ports)),

    standingFollows(taskStoppedRunning, (standing) => standing.stopTask()),
    standingFollows(taskEvents.completed, (standing, { taskId }, at) =>
      standing.rewardCompletion(taskId, credit, at),
    ),
    standingFollows(taskEvents.ended, (standing, end, at) => standing.penaliseEnd(end, credit, at)),
    standingFollows(taskEvents.takedownConfirmed, (standing, { taskId }, at) =>
      standing.penaliseTakedown(taskId, credit, at),
    ),
    standingFollows(taskEvents.rated, (standing, { by, stars }) => {
      if (by === 'merchant') standing.receiveRating(stars);
    }),
  ];
}
