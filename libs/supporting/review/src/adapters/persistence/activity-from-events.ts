import { toPage } from '@tandian/database';
import type { EventLog } from '@tandian/events';
import type { AccountId } from '@tandian/kernel';
import type { Deed, ReviewPorts } from '../../application/ports';

/** Most events of a busy order are the platform's own, and are passed over. */
const READ_AT_ONCE = 1000;

export const activityFromEvents =
  (eventLog: EventLog): ReviewPorts['activityOf'] =>
  async (recordId, business, request) => {
    const deeds: Deed[] = [];
    let { cursor } = request;
    do {
      const page = await eventLog.timelineOf(recordId, { cursor, limit: READ_AT_ONCE });
      for (const { id, type, occurredAt, actorId, actorParty, payload } of page.data) {
        const { merchantId, ownerId } = payload as { merchantId?: string; ownerId?: string };
        if (actorParty === 'merchant' && (merchantId ?? ownerId) === business)
          deeds.push({ id, type, occurredAt, actorId: actorId as AccountId });
      }
      cursor = page.nextCursor ?? undefined;
    } while (cursor && deeds.length <= request.limit);
    return toPage(
      deeds,
      request,
      ({ id }) => id,
      (deed) => deed,
    );
  };
