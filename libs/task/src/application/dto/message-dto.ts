import { values } from '@tandian/contracts';
import type { Viewer } from '@tandian/kernel';
import { z } from 'zod';
import {
  type ConversationState,
  mayRead,
  mayWrite,
  unreadBy,
} from '../../domain/conversation/conversation';
import type { TaskState } from '../../domain/task/task-state';

export const messageDto = z
  .object({
    id: values.idOf('message'),
    taskId: values.taskId,
    number: z.int().describe('Its place in the conversation, from 1.'),
    by: z.enum(['merchant', 'influencer']),
    text: z.string(),
    imageIds: values.imageIds,
    sentAt: values.instant,
  })
  .meta({
    id: 'Message',
    description: "One that has neither text nor pictures was erased with its author's account.",
  });
export type MessageDto = z.output<typeof messageDto>;

export const conversationDto = z
  .object({
    length: z.int(),
    unread: z.int().describe('By the caller.'),
    actions: values.actions,
  })
  .meta({ id: 'Conversation' });
export type ConversationDto = z.output<typeof conversationDto>;

export function toConversationDto(
  task: TaskState,
  conversation: ConversationState | undefined,
  by: Viewer,
): ConversationDto {
  return {
    length: conversation?.length ?? 0,
    unread: conversation && by.party !== 'staff' ? unreadBy(by.party, conversation) : 0,
    actions: [...(mayRead(task, by) ? ['read'] : []), ...(mayWrite(task, by) ? ['send'] : [])],
  };
}
