import { internalEvent, values } from '@tandian/contracts';
import { Outbox, toEventRecord } from '@tandian/events';
import type { Erasures } from '../../application/gateways/erasures';

export const erasureContinued = internalEvent('task.erasure_continued', {
  accountId: values.accountId,
  after: values.taskId.optional(),
});

export const erasuresByEvent = (outbox: Outbox): Erasures => ({
  continueLater: (erasure) =>
    outbox.append([toEventRecord(erasureContinued, erasure.accountId, erasure)]),
});
