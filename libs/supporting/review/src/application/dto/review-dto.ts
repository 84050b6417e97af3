import { foundRecord, recordKinds, reviewQueues, values, waitingItem } from '@tandian/contracts';
import { z } from 'zod';

const staffMember = z.object({ id: values.accountId, name: z.string().nullable() });

export const queueDto = z
  .object({
    queue: z.enum(reviewQueues),
    count: z.int(),
    oldestSince: values.instant.nullable(),
    longestWaitSeconds: z.int(),
  })
  .meta({ id: 'ReviewQueue' });
export type QueueDto = z.output<typeof queueDto>;

export const queueItemDto = z
  .object({
    ...waitingItem.shape,
    detail: z
      .string()
      .nullable()
      .describe('What tells it from others of the same title, such as its influencer and store.'),
    forAColleague: z
      .boolean()
      .describe('It is a dispute about my own review, so I am never handed it.'),
    signals: values.signals,
    waitSeconds: z.int(),
    takenBy: staffMember.nullable(),
    takenUntil: values.instant.nullable(),
    actions: values.actions,
  })
  .meta({
    id: 'ReviewQueueItem',
    description: 'Its id is that of the store, order, task or other record.',
  });
export type QueueItemDto = z.output<typeof queueItemDto>;

export const timelineEntryDto = z
  .object({
    id: z.uuid(),
    type: z.string(),
    occurredAt: values.instant,
    actor: staffMember
      .extend({ party: z.string() })
      .nullable()
      .describe('Null when the platform acted by itself.'),
    payload: z.record(z.string(), z.unknown()),
    note: z.string().nullable(),
    correlationId: z.string(),
  })
  .meta({ id: 'TimelineEntry' });
export type TimelineEntryDto = z.output<typeof timelineEntryDto>;

export const activityDto = timelineEntryDto
  .pick({ id: true, type: true, occurredAt: true })
  .extend({
    actor: z.object({
      id: values.accountId,
      name: z
        .string()
        .nullable()
        .describe('A nickname or a masked phone. Null once the account is deleted.'),
    }),
  })
  .meta({
    id: 'Activity',
    description:
      'Something that the owner, a member or a clerk did. Its type is that of a published event.',
  });
export type ActivityDto = z.output<typeof activityDto>;

export const foundRecordDto = z
  .object({
    kind: z.enum(recordKinds),
    number: z.string().describe('The last 8 characters of its id, in upper case.'),
    ...foundRecord.shape,
    accountName: z.string().nullable(),
  })
  .meta({ id: 'FoundRecord' });
export type FoundRecordDto = z.output<typeof foundRecordDto>;
