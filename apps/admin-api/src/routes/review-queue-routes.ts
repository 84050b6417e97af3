import { done, nothing } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { reviewQueues, values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import { staffRoles } from '@tandian/kernel';
import { queueDto, queueItemDto, TakenByAnother, timelineEntryDto } from '@tandian/review';
import { z } from 'zod';
import { allButSupport, reviewers } from './access';

const queueParam = z.object({ queue: z.enum(reviewQueues) });

export const reviewQueueRoutes = ({ review }: Application): Route[] => [
  route({
    name: 'listReviewQueues',
    summary: 'Every review queue, with its count and waiting time',
    method: 'get',
    path: '/review-queues',
    access: allButSupport,
    returns: pageOf(queueDto),
    handle: () => review.listQueues(),
  }),
  route({
    name: 'listReviewQueueItems',
    summary: 'What waits in a queue, oldest first',
    method: 'get',
    path: '/review-queues/{queue}',
    access: reviewers,
    params: queueParam,
    query: z.object({
      ...input.page,
      flagged: z
        .stringbool()
        .optional()
        .describe(
          'Only those with signals, or only those without. A page may then be short, or empty.',
        ),
    }),
    returns: pageOf(queueItemDto),
    handle: ({ caller, params, query, language }) =>
      review.listQueueItems({ ...query, ...params, language, by: caller }),
  }),
  route({
    name: 'takeReviewItem',
    summary:
      'Have an item to myself for a while: the one named, else the oldest free one, else null',
    method: 'post',
    path: '/review-queues/{queue}/take',
    access: reviewers,
    params: queueParam,
    body: z.object({
      id: values.idOf('record').optional(),
      skip: z.array(values.idOf('record')).max(100).default([]),
    }),
    returns: values.orNull(queueItemDto),
    refusals: [TakenByAnother],
    handle: ({ caller, params, body }) => review.takeItem({ ...body, ...params, by: caller }),
  }),
  route({
    name: 'releaseReviewItem',
    summary: 'Put an item back',
    method: 'post',
    path: '/review-queues/{queue}/release',
    access: reviewers,
    params: queueParam,
    body: z.object({ id: values.idOf('record') }),
    returns: nothing,
    handle: ({ caller, body }) => done(review.releaseItem({ ...body, by: caller })),
  }),
  route({
    name: 'listTimelineEntries',
    summary: 'Who did what to any record, and why, oldest first',
    method: 'get',
    path: '/timelines/{id}',
    access: staffRoles,
    params: input.idParam(values.idOf('record')),
    query: z.object(input.page),
    returns: pageOf(timelineEntryDto),
    handle: ({ params, query }) => review.getTimeline({ ...query, recordId: params.id }),
  }),
];
