import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Roles, type Route, route } from '@tandian/http';
import { TooManyRequests, UnknownImage } from '@tandian/kernel';
import {
  ConversationClosed,
  conversationDto,
  ConversationPrivate,
  EmptyMessage,
  messageDto,
  messageLimits,
} from '@tandian/task';
import { z } from 'zod';
import { type Customer, withTeam } from './audience';
import { taskParam } from './task-routes';

export const listMessagesRoute = ({ task }: Application, access: Roles): Route =>
  route({
    name: 'listMessages',
    summary: "A task's conversation, oldest first. Staff can read it only during a dispute",
    method: 'get',
    path: '/tasks/{id}/messages',
    access,
    params: taskParam,
    query: z.object(input.page),
    returns: pageOf(messageDto),
    refusals: access.includes('admin') ? [ConversationPrivate] : [],
    handle: ({ caller, params, query }) =>
      task.listMessages({ ...query, taskId: params.id, by: caller }),
  });

export const conversationRoutes = (app: Application, role: Customer): Route[] => [
  listMessagesRoute(app, withTeam(role, 'manager')),
  route({
    name: 'sendMessage',
    summary: 'Write to the other side of a task',
    method: 'post',
    path: '/tasks/{id}/messages',
    access: withTeam(role, 'manager'),
    creates: 'keyed',
    params: taskParam,
    body: z.object({
      text: z.string().trim().max(messageLimits.text.max).default(''),
      imageIds: z.array(values.imageId).max(messageLimits.imageIds.max).default([]),
    }),
    returns: messageDto,
    refusals: [EmptyMessage, ConversationClosed, UnknownImage, TooManyRequests],
    handle: ({ caller, params, body }) =>
      app.task.sendMessage({ taskId: params.id, by: caller, message: body }),
  }),
  route({
    name: 'markMessagesRead',
    summary: 'Mark a conversation as read: all of it, or up to the message with this number',
    method: 'post',
    path: '/tasks/{id}/messages/read',
    access: withTeam(role, 'manager'),
    params: taskParam,
    body: z.object({ upTo: z.int().min(1).optional() }),
    returns: conversationDto,
    handle: ({ caller, params, body }) =>
      app.task.markMessagesRead({ ...body, taskId: params.id, by: caller }),
  }),
];
