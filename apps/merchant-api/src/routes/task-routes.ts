import { bulkIdsInput, decideEach, outcomeDto, taskActionFor } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import { UnknownImage } from '@tandian/kernel';
import { NotEligible, OfferClosed, OfferFull, taskRejectionReasons } from '@tandian/task';
import { z } from 'zod';

const access = ['merchant', 'manager'] as const;
const taskAction = taskActionFor(access);
const inBulk = {
  method: 'post',
  access,
  body: z.object({ ids: bulkIdsInput(values.taskId) }),
  returns: pageOf(outcomeDto),
} as const;

export const taskRoutes = ({ task }: Application): Route[] => [
  taskAction({
    name: 'pickTask',
    summary: 'Give an applicant a slot',
    action: 'pick',
    refusals: [OfferFull, OfferClosed, NotEligible],
    handle: task.pickTask,
  }),
  route({
    ...inBulk,
    name: 'pickTasks',
    summary: 'Give several applicants a slot, in this order. One that is refused fails no other',
    path: '/tasks/pick',
    handle: ({ caller, body, language }) =>
      decideEach(body.ids, language, (taskId) => task.pickTask({ taskId, by: caller })),
  }),
  taskAction({
    name: 'declineTask',
    summary: 'Decline an applicant',
    action: 'decline',
    body: z.object({ note: input.optionalText(1000) }),
    handle: (command, { note }) => task.declineTask({ ...command, note }),
  }),
  taskAction({
    name: 'approveDraft',
    summary: 'Approve a draft, where I review them',
    action: 'approve-draft',
    handle: task.approveDraft,
  }),
  taskAction({
    name: 'requestDraftChanges',
    summary: 'Ask for another draft, where I review them',
    action: 'request-draft-changes',
    body: input.rejection(taskRejectionReasons),
    handle: (command, objection) => task.requestDraftChanges({ ...command, objection }),
  }),
  taskAction({
    name: 'acceptTask',
    summary: 'Accept approved content, which pays the reward',
    action: 'accept',
    handle: task.acceptTask,
  }),
  route({
    ...inBulk,
    name: 'acceptTasks',
    summary: 'Accept several posts. One that is refused fails no other',
    path: '/tasks/accept',
    handle: ({ caller, body, language }) =>
      decideEach(body.ids, language, (taskId) => task.acceptTask({ taskId, by: caller })),
  }),
  taskAction({
    name: 'disputeTask',
    summary: 'Dispute approved content',
    action: 'dispute',
    body: input.evidence,
    refusals: [UnknownImage],
    handle: (command, evidence) => task.contestTask({ ...command, evidence }),
  }),
  taskAction({
    name: 'reportTakedown',
    summary: 'Report that content was taken down early',
    action: 'report-takedown',
    body: input.evidence,
    refusals: [UnknownImage],
    handle: (command, evidence) => task.reportTakedown({ ...command, evidence }),
  }),
];
