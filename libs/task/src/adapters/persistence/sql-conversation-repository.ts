import { taskEvents, values } from '@tandian/contracts';
import { groupedListLookup, listOf, type Rows } from '@tandian/database';
import { eventsOf } from '@tandian/events';
import { type AccountId, byId, type OrderId, type StoreId, type TaskId } from '@tandian/kernel';
import { jsonColumn, SqlRepository, type Storage } from '@tandian/repositories';
import { z } from 'zod';
import { type MessageDto, messageDto } from '../../application/dto/message-dto';
import {
  Conversation,
  type ConversationRepository,
  type ConversationState,
  type MessageSent,
} from '../../domain/conversation/conversation';
import { taskLifeCycle } from '../../domain/task/task-life-cycle';
import type { TaskDatabase } from './task-database';

const participant = z.object({
  readUpTo: z.int(),
  burst: z.object({ until: values.instant, count: z.int() }).nullable(),
});
const sides = jsonColumn<ConversationState['sides']>(
  z.object({ merchant: participant, influencer: participant }),
);

const toState = (row: Rows.Conversation): ConversationState => ({
  id: row.id as TaskId,
  offerId: row.offerId as OrderId,
  merchantId: row.merchantId as AccountId,
  storeId: row.storeId as StoreId,
  influencerId: row.influencerId as AccountId,
  length: row.length,
  sides: sides.read(row.sides),
});

export const toMessageDto = ({ side, sentAt, ...row }: Rows.Message): MessageDto =>
  messageDto.parse({ ...row, by: side, sentAt: sentAt.toISOString() });

const takeEvents = eventsOf(
  ({ id, offerId, merchantId, storeId, influencerId }: ConversationState) => ({
    taskId: id,
    orderId: offerId,
    merchantId,
    storeId,
    influencerId,
  }),
).as<MessageSent>({ MessageSent: taskEvents.messageSent });

export class SqlConversationRepository
  extends SqlRepository<Conversation, Rows.Conversation, TaskDatabase>
  implements ConversationRepository
{
  readonly findStates = groupedListLookup(this.storage.database, async (ids: TaskId[]) =>
    byId((await this.table.read(ids)).map(toState)),
  );

  constructor(storage: Storage<TaskDatabase>) {
    super(storage, {
      table: 'task.conversation',
      subject: taskLifeCycle.subject,
      toRow: (state) => ({ ...state, sides: sides.write(state.sides) }),
      restore: (row) => Conversation.restore(toState(row)),
      takeEvents,
    });
  }

  async eraseMessagesOf(accountId: AccountId, taskIds: readonly TaskId[]): Promise<void> {
    await this.storage.database.execute`
      UPDATE task.message SET text = '', image_ids = '{}' FROM task.conversation
      WHERE conversation.id = ANY(${listOf(taskIds)}) AND task_id = conversation.id
        AND ${accountId}::uuid = CASE side WHEN 'merchant' THEN merchant_id ELSE influencer_id END`;
  }

  protected override async saveChildren(
    { state }: Conversation,
    events: readonly MessageSent[],
  ): Promise<void> {
    if (events.length === 0) return;
    await this.client.message.createMany({
      data: events.map(({ message: { by, imageIds, ...message } }) => ({
        ...message,
        taskId: state.id,
        side: by,
        imageIds: [...imageIds],
      })),
    });
  }
}
