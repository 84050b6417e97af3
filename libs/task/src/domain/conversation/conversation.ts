import {
  type AccountId,
  addMinutes,
  Aggregate,
  assertWithin,
  type Evidence,
  type Id,
  newId,
  NotFound,
  refusal,
  secondsUntil,
  type TaskId,
  TooManyRequests,
  type Viewer,
} from '@tandian/kernel';
import type { TaskRules } from '../task-rules';
import { concerns, taskLifeCycle } from '../task/task-life-cycle';
import { type Side, sideOf, type TaskState } from '../task/task-state';
import { hasFallenThrough } from '../task/task-status';

export const messageLimits = { text: { min: 0, max: 1000 }, imageIds: { min: 0, max: 9 } };

export const EmptyMessage = refusal('empty_message', 'invalid', () => ({
  en: 'Write something, or add a picture.',
  zh: '请输入内容或添加图片。',
  field: 'text',
}));

export const ConversationClosed = refusal('conversation_closed', 'conflict', () => ({
  en: 'The task has ended, so its conversation can only be read.',
  zh: '任务已终止，留言仅可查看。',
}));

export const ConversationPrivate = refusal('conversation_private', 'conflict', () => ({
  en: 'Staff can read a conversation only while its task is in dispute.',
  zh: '仅在任务处于争议中时，平台才能查看双方留言。',
}));

/** One that has neither text nor pictures was erased with its author's account. */
export interface Message extends Evidence {
  readonly id: Id<'message'>;
  /** Its place in the conversation, from 1. */
  readonly number: number;
  readonly by: Side;
  readonly sentAt: Date;
}

export interface Participant {
  readonly readUpTo: number;
  /** The minute that this side's messages are being counted in. */
  readonly burst: { readonly until: Date; readonly count: number } | null;
}

export interface ConversationState extends Pick<
  TaskState,
  'id' | 'offerId' | 'merchantId' | 'storeId' | 'influencerId'
> {
  readonly length: number;
  readonly sides: Readonly<Record<Side, Participant>>;
}

export interface MessageSent {
  readonly type: 'MessageSent';
  readonly message: Message;
  readonly by: Side;
  readonly unread: number;
}

/** Whoever writes has read what came before, so all that lies behind a side's mark is the other's. */
export const unreadBy = (side: Side, { length, sides }: ConversationState): number =>
  length - sides[side].readUpTo;

export const mayRead = (task: TaskState, by: Viewer): boolean =>
  concerns(task, by) && (by.party !== 'staff' || task.status === 'disputed');

export const mayWrite = (task: TaskState, by: Viewer): boolean =>
  concerns(task, by) && by.party !== 'staff' && !hasFallenThrough(task.status);

/** What the two sides of a task write to each other. It is apart from the task, so that talk locks no deal. */
export class Conversation extends Aggregate<ConversationState, MessageSent> {
  static about({ id, offerId, merchantId, storeId, influencerId }: TaskState): Conversation {
    const silent = { readUpTo: 0, burst: null };
    const sides = { merchant: silent, influencer: silent };
    return new Conversation({ id, offerId, merchantId, storeId, influencerId, length: 0, sides });
  }

  static restore(state: ConversationState): Conversation {
    return new Conversation(state);
  }

  send(
    by: Viewer,
    task: TaskState,
    { text, imageIds }: Evidence,
    { messagesPerMinute }: Pick<TaskRules, 'messagesPerMinute'>,
    now: Date,
  ): Message {
    const side = this.sideOf(by);
    const { burst: last } = this.state.sides[side];
    const burst = last && now < last.until ? last : { until: addMinutes(now, 1), count: 0 };
    if (!mayWrite(task, by)) throw ConversationClosed();
    if (!text && imageIds.length === 0) throw EmptyMessage();
    assertWithin(messageLimits, { text, imageIds: imageIds.length });
    if (burst.count >= messagesPerMinute) throw TooManyRequests(secondsUntil(burst.until, now));

    const number = this.state.length + 1;
    const message: Message = { id: newId(), number, by: side, text, imageIds, sentAt: now };
    this.change({ length: number });
    this.changeSide(side, { readUpTo: number, burst: { ...burst, count: burst.count + 1 } });
    const unread = unreadBy(side === 'merchant' ? 'influencer' : 'merchant', this.state);
    this.record({ type: 'MessageSent', message, by: side, unread });
    return message;
  }

  /** Only as far as the reader has been shown, since more may have come meanwhile. */
  markRead(by: Viewer, upTo = this.state.length): void {
    const side = this.sideOf(by);
    const readUpTo = Math.min(upTo, this.state.length);
    if (readUpTo > this.state.sides[side].readUpTo) this.changeSide(side, { readUpTo });
  }

  private sideOf(by: Viewer): Side {
    if (by.party === 'staff' || !concerns(this.state, by)) throw NotFound(taskLifeCycle.subject);
    return sideOf(by);
  }

  private changeSide(side: Side, changes: Partial<Participant>): void {
    const { sides } = this.state;
    this.change({ sides: { ...sides, [side]: { ...sides[side], ...changes } } });
  }
}

export interface ConversationRepository {
  findStates(ids: readonly TaskId[]): Promise<ConversationState[]>;
  /** A conversation is stored from its first use. */
  updateOrStart(blank: Conversation, decide: (it: Conversation) => void): Promise<Conversation>;
  eraseMessagesOf(accountId: AccountId, taskIds: readonly TaskId[]): Promise<void>;
}
