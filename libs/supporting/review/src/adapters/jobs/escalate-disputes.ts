import type { PlatformFor } from '@tandian/context';
import { reviewEvents } from '@tandian/contracts';
import { toEventRecord } from '@tandian/events';
import type { NightlyJob } from '@tandian/jobs';
import { addDays, newId } from '@tandian/kernel';
import type { ReviewPorts } from '../../application/ports';

const MAX_COUNTED = 100;

/** A dispute has no deadline, so each night the admins hear of those that have waited too long. */
export const escalateDisputes = (
  { database, outbox }: PlatformFor<never>,
  { queues, rules, clock }: ReviewPorts,
): NightlyJob => ({
  name: 'review.escalate',
  async run() {
    const days = rules.daysToEscalate;
    const { data } = await queues.disputes.list({ limit: MAX_COUNTED });
    const count = data.filter(
      ({ waitingSince }) => addDays(waitingSince, days) <= clock.now(),
    ).length;
    if (count > 0)
      await database.transaction(() =>
        outbox.append([toEventRecord(reviewEvents.disputesOverdue, newId(), { days, count })]),
      );
    return { en: `${count} disputes are overdue`, zh: `${count} 件争议已超时` };
  },
});
