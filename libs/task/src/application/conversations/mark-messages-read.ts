import { Conversation } from '../../domain/conversation/conversation';
import type { TaskCommand } from '../act-on-task';
import { type ConversationDto, toConversationDto } from '../dto/message-dto';
import type { TaskPorts } from '../ports';

export interface MarkMessagesReadCommand extends TaskCommand {
  upTo?: number;
}

export const markMessagesRead =
  ({ tasks, conversations }: Pick<TaskPorts, 'tasks' | 'conversations'>) =>
  async ({ taskId, by, upTo }: MarkMessagesReadCommand): Promise<ConversationDto> => {
    const { state: task } = await tasks.get(taskId);
    const { state } = await conversations.updateOrStart(Conversation.about(task), (it) =>
      it.markRead(by, upTo),
    );
    return toConversationDto(task, state, by);
  };
