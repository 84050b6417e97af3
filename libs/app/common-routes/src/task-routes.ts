import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { type Caller, download, input, pageOf, type Roles, type Route, route } from '@tandian/http';
import { type RefusalType, type TaskId, UnknownImage } from '@tandian/kernel';
import { pastPostDto, Rating, taskDto, taskStatuses } from '@tandian/task';
import { z } from 'zod';
import { type Customer, taskActionRefusals, withTeam } from './audience';
import { imageSizeInput } from './image-routes';
import { periodInput, wholeNumberInput, wordsInput } from './inputs';
import { withSignals } from './with-signals';

export const taskParam = input.idParam(values.taskId);

interface TaskAction<Body> {
  readonly name: string;
  readonly summary: string;
  /** The last part of the path. */
  readonly action: string;
  readonly body?: z.ZodType<Body>;
  readonly refusals?: readonly RefusalType[];
  readonly handle: (
    command: { taskId: TaskId; by: Caller },
    body: Body,
  ) => Promise<z.output<typeof taskDto>>;
}

/** Declares `POST /tasks/{id}/<action>` routes for one audience. */
export const taskActionFor =
  (access: Roles) =>
  <Body>({ action, refusals = [], handle, ...declaration }: TaskAction<Body>): Route =>
    route({
      ...declaration,
      method: 'post',
      path: `/tasks/{id}/${action}`,
      access,
      params: taskParam,
      returns: taskDto,
      refusals: [...taskActionRefusals, ...refusals],
      handle: ({ caller, params, body }) => handle({ taskId: params.id, by: caller }, body),
    });

export const taskFilters = input.pageByStatus(taskStatuses).extend({
  unfinished: z
    .stringbool()
    .optional()
    .describe('True for the tasks that have not ended, false for those that have.'),
  orderId: values.orderId.optional(),
  storeId: values.storeId.optional(),
  influencerId: values.accountId.optional(),
  q: wordsInput,
  ...periodInput,
});

export const taskReadingRoutes = ({ task, media, review }: Application, access: Roles): Route[] => [
  route({
    name: 'listTasks',
    summary: 'Tasks, newest first',
    method: 'get',
    path: '/tasks',
    access,
    query: taskFilters,
    returns: pageOf(taskDto),
    handle: ({ caller, query }) =>
      withSignals(review, 'task').page(caller, task.listTasks({ ...query, by: caller })),
  }),
  route({
    name: 'getTask',
    summary: 'A task',
    method: 'get',
    path: '/tasks/{id}',
    access,
    params: taskParam,
    returns: taskDto,
    handle: ({ caller, params }) =>
      withSignals(review, 'task').one(caller, task.getTask({ by: caller, taskId: params.id })),
  }),
  route({
    name: 'getTaskImage',
    summary: "An image in a task's draft or evidence, from either side",
    method: 'get',
    path: '/tasks/{id}/images/{imageId}',
    access,
    params: taskParam.extend({ imageId: values.imageId }),
    query: imageSizeInput,
    returns: download,
    produces: ['image/webp'],
    handle: async ({ caller, params: { id, imageId }, query: { size } }) =>
      media.openImage({
        imageId,
        size,
        shared: await task.listTaskImages({ by: caller, taskId: id }),
      }),
  }),
];

/** For whoever picks among applicants. */
export const pastPostsRoute = ({ task }: Application, access: Roles): Route =>
  route({
    name: 'listPastPosts',
    summary: 'The posts that an influencer has been paid for, with their reviews, newest first',
    method: 'get',
    path: '/influencers/{id}/posts',
    access,
    params: input.idParam(values.accountId),
    query: z.object(input.page),
    returns: pageOf(pastPostDto),
    handle: ({ params, query }) => task.listPastPosts({ ...query, influencerId: params.id }),
  });

/** What the merchant and the influencer can both do with a task. */
export function taskSideRoutes({ task }: Application, role: Customer): Route[] {
  const taskAction = taskActionFor(withTeam(role, 'manager'));
  return [
    taskAction({
      name: 'giveEvidence',
      summary: 'Add a statement to a dispute',
      action: 'give-evidence',
      body: input.evidence,
      refusals: [UnknownImage],
      handle: (command, evidence) => task.giveEvidence({ ...command, evidence }),
    }),
    taskAction({
      name: 'concedeDispute',
      summary: 'End a dispute in favour of the other side',
      action: 'concede',
      handle: task.concedeDispute,
    }),
    taskAction({
      name: 'rateTask',
      summary: 'Rate the other side of a completed task',
      action: 'rate',
      body: z.object({
        stars: wholeNumberInput(Rating.limits.stars),
        comment: input.optionalText(Rating.limits.comment.max),
      }),
      handle: (command, body) => task.rateTask({ ...command, rating: Rating.of(body) }),
    }),
  ];
}
