import { type Evidence, found } from '@tandian/kernel';
import { Conversation, type Message } from '../../domain/conversation/conversation';
import { taskLifeCycle } from '../../domain/task/task-life-cycle';
import type { TaskCommand } from '../act-on-task';
import type { MessageDto } from '../dto/message-dto';
import type { TaskPorts } from '../ports';

export interface SendMessageCommand extends TaskCommand {
  message: Evidence;
}

export const sendMessage =
  (ports: Pick<TaskPorts, 'tasks' | 'conversations' | 'uploads' | 'rules' | 'clock'>) =>
  async ({ taskId, by, message }: SendMessageCommand): Promise<MessageDto> => {
    const { tasks, conversations, uploads, rules, clock } = ports;
    await uploads.assertUploaded(by.accountId, 'evidence', message.imageIds);
    const { state: task } = await tasks.get(taskId);
    let sent: Message | undefined;
    await conversations.updateOrStart(Conversation.about(task), (conversation) => {
      sent = conversation.send(by, task, message, rules, clock.now());
    });
    return { taskId, ...found(sent, taskLifeCycle.subject) };
  };
