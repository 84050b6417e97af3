import {
  linkRefusals,
  listMessagesRoute,
  pastedText,
  pastPostsRoute,
  taskActionFor,
} from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { ContentLink, WrongPlatform } from '@tandian/content-links';
import { values } from '@tandian/contracts';
import { input, type Route } from '@tandian/http';
import { DeadlinePassed, staffRoles } from '@tandian/kernel';
import { TakenByAnother } from '@tandian/review';
import {
  ActionUnavailable,
  ContentAlreadyUsed,
  FullLinkRequired,
  NotAPost,
  NotEligible,
  OfferClosed,
  OfferFull,
  ProofChanged,
  taskDto,
  taskRejectionReasons,
} from '@tandian/task';
import { z } from 'zod';
import { reviewers } from './access';
import { decisionRoutes } from './decision-routes';

const objection = input.rejection(taskRejectionReasons);
const optionalNote = z.object({ note: input.optionalText(1000) });
const proofSeen = {
  submittedAt: input.instant.describe('Of the proof that was looked at. A newer one is refused.'),
};
const taskAction = taskActionFor(reviewers);

export function taskRoutes(app: Application): Route[] {
  const { task } = app;
  /** An action that takes the task out of a queue, and so can meet a colleague's hold on it. */
  const decision: typeof taskAction = ({ refusals = [], ...declaration }) =>
    taskAction({ ...declaration, refusals: [TakenByAnother, ...refusals] });

  return [
    listMessagesRoute(app, reviewers),
    pastPostsRoute(app, staffRoles),
    ...decisionRoutes({
      noun: 'Task',
      path: '/tasks',
      id: values.taskId,
      reasons: taskRejectionReasons,
      returns: taskDto,
      refusals: [DeadlinePassed, ActionUnavailable],
      approve: (taskId, by) => task.approveTask({ taskId, by }),
      reject: (taskId, by, objection) => task.rejectTask({ taskId, by, objection }),
    }),
    decision({
      name: 'requestChanges',
      summary: 'Ask for changes to the content',
      action: 'request-changes',
      body: objection,
      handle: (command, objection) => task.requestChanges({ ...command, objection }),
    }),
    decision({
      name: 'approveDraft',
      summary: 'Approve a draft',
      action: 'approve-draft',
      handle: task.approveDraft,
    }),
    decision({
      name: 'requestDraftChanges',
      summary: 'Ask for another draft',
      action: 'request-draft-changes',
      body: objection,
      handle: (command, objection) => task.requestDraftChanges({ ...command, objection }),
    }),
    decision({
      name: 'pickTask',
      summary: 'Give an applicant a slot, where the platform picks',
      action: 'pick',
      refusals: [OfferFull, OfferClosed, NotEligible],
      handle: task.pickTask,
    }),
    decision({
      name: 'declineTask',
      summary: 'Decline an applicant, where the platform picks',
      action: 'decline',
      body: optionalNote,
      handle: (command, body) => task.declineTask({ ...command, ...body }),
    }),
    decision({
      name: 'resolveDispute',
      summary: 'End a dispute; not for whoever reviewed the task',
      action: 'resolve',
      body: input.note.extend({ outcome: z.enum(['completed', 'failed']) }),
      handle: (command, body) => task.resolveDispute({ ...command, ...body }),
    }),
    decision({
      name: 'confirmTakedown',
      summary: 'Confirm that content was taken down early',
      action: 'confirm-takedown',
      body: optionalNote,
      handle: (command, body) => task.judgeTakedown({ ...command, ...body, confirmed: true }),
    }),
    decision({
      name: 'dismissTakedown',
      summary: 'Dismiss a take-down report',
      action: 'dismiss-takedown',
      body: optionalNote,
      handle: (command, body) => task.judgeTakedown({ ...command, ...body, confirmed: false }),
    }),
    decision({
      name: 'confirmResults',
      summary: 'Confirm that the screenshots show the reported results',
      action: 'confirm-results',
      body: z.object(proofSeen),
      refusals: [ProofChanged],
      handle: (command, body) =>
        task.checkResults({ ...command, ...body, confirmed: true, note: null }),
    }),
    decision({
      name: 'dismissResults',
      summary: 'Say that they do not. It costs the influencer nothing',
      action: 'dismiss-results',
      body: input.note.extend(proofSeen),
      refusals: [ProofChanged],
      handle: (command, body) => task.checkResults({ ...command, ...body, confirmed: false }),
    }),
    decision({
      name: 'upholdStoreReport',
      summary: 'Uphold a report on the store, which cancels the task with no penalty',
      action: 'uphold-store-report',
      body: input.note,
      handle: (command, body) => task.judgeStoreReport({ ...command, ...body, upheld: true }),
    }),
    decision({
      name: 'dismissStoreReport',
      summary: 'Dismiss a report on the store, which lets the deadline run on',
      action: 'dismiss-store-report',
      body: input.note,
      handle: (command, body) => task.judgeStoreReport({ ...command, ...body, upheld: false }),
    }),
    decision({
      name: 'acceptTask',
      summary: 'Accept content in the place of a suspended merchant, which pays the influencer',
      action: 'accept',
      handle: task.acceptTask,
    }),
    decision({
      name: 'cancelTask',
      summary: 'Cancel a task, with no penalty',
      action: 'cancel',
      body: input.note,
      handle: (command, body) => task.cancelTask({ ...command, ...body }),
    }),
    taskAction({
      name: 'correctLink',
      summary: 'Replace a short link with the full one that it leads to',
      action: 'correct-link',
      body: z.object({ text: pastedText }),
      refusals: [...linkRefusals, WrongPlatform, NotAPost, FullLinkRequired, ContentAlreadyUsed],
      handle: (command, { text }) => task.correctLink({ ...command, link: ContentLink.find(text) }),
    }),
  ];
}
