import { taskActionFor } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { input, type Route } from '@tandian/http';
import { UnknownImage } from '@tandian/kernel';
import { NotEligible, OfferClosed, OfferFull } from '@tandian/task';
import { z } from 'zod';

const taskAction = taskActionFor(['merchant', 'manager']);

export const taskRoutes = ({ task }: Application): Route[] => [
  taskAction({
    name: 'pickTask',
    summary: 'Give an applicant a slot',
    action: 'pick',
    refusals: [OfferFull, OfferClosed, NotEligible],
    handle: task.pickTask,
  }),
  taskAction({
    name: 'declineTask',
    summary: 'Decline an applicant',
    action: 'decline',
    body: z.object({ note: input.optionalText(1000) }),
    handle: (command, { note }) => task.declineTask({ ...command, note }),
  }),
  taskAction({
    name: 'acceptTask',
    summary: 'Accept approved content, which pays the reward',
    action: 'accept',
    handle: task.acceptTask,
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
