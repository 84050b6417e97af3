import {
  type AccountId,
  addHours,
  Aggregate,
  type Id,
  LifeCycle,
  type Money,
  newId,
  type OrderId,
  personOf,
  refusal,
  type Repository,
  type StoreId,
  type TaskId,
  type Viewer,
} from '@tandian/kernel';
import type { TaskState } from '../task/task-state';
import { hasFallenThrough } from '../task/task-status';

export type RedemptionId = Id<'redemption'>;

export const redemptionStatuses = ['counted', 'undone'] as const;

export const redemptionLifeCycle = new LifeCycle(
  { en: 'redemption', zh: '顾客消费记录' },
  redemptionStatuses,
  { undo: { from: ['counted'], to: 'undone', by: ['merchant'] } },
);

export interface RedemptionState {
  readonly id: RedemptionId;
  readonly status: (typeof redemptionStatuses)[number];
  readonly taskId: TaskId;
  readonly orderId: OrderId;
  readonly merchantId: AccountId;
  /** The store that the influencer visited. The customer may have come to another of its campaign. */
  readonly storeId: StoreId;
  readonly influencerId: AccountId;
  readonly bill: Money;
  readonly enteredBy: AccountId;
  readonly enteredAt: Date;
}

export type RedemptionEvent = { type: 'Counted' | 'Undone' };

export const UnknownCustomerCode = refusal('unknown_customer_code', 'not_found', () => ({
  en: 'No influencer has this code for your stores. Ask the customer to say it again.',
  zh: '你的门店下没有这个优惠口令，请让顾客再说一遍。',
  field: 'code',
}));

export const CustomerCodeNotInUse = refusal(
  'customer_code_not_in_use',
  'conflict',
  (hasEnded: boolean) => ({
    ...(hasEnded
      ? { en: 'The task of this code ended without a post.', zh: '该口令对应的任务已终止。' }
      : {
          en: 'This code counts only after its influencer has visited.',
          zh: '达人到店后，该口令才会生效。',
        }),
    field: 'code',
  }),
);

const HOURS_TO_UNDO = 24;

export const TooLateToUndo = refusal('too_late_to_undo', 'conflict', () => ({
  en: `A clerk can undo an entry for ${HOURS_TO_UNDO} hours. Ask the owner or a manager.`,
  zh: `店员只能撤销 ${HOURS_TO_UNDO} 小时内的记录，请联系店主或运营。`,
}));

const isTooLateFor = (by: Viewer, it: RedemptionState, now: Date): boolean =>
  by.accountId !== it.merchantId && now >= addHours(it.enteredAt, HOURS_TO_UNDO);

/** The business sees all of its entries, and a clerk their own. */
const concerns = (by: Viewer, it: RedemptionState): boolean =>
  by.accountId === it.merchantId || personOf(by) === it.enteredBy;

export const redemptionActions = (it: RedemptionState, by: Viewer, now: Date): string[] =>
  isTooLateFor(by, it, now) ? [] : redemptionLifeCycle.actionsFor(by.party, it.status);

/** One customer who quoted an influencer's code at the till. No reward depends on it. */
export class Redemption extends Aggregate<RedemptionState, RedemptionEvent> {
  static count(by: Viewer, task: TaskState, bill: Money, now: Date): Redemption {
    const hasEnded = hasFallenThrough(task.status);
    if (hasEnded || !task.visit) throw CustomerCodeNotInUse(hasEnded);
    const redemption = new Redemption({
      id: newId(),
      status: 'counted',
      taskId: task.id,
      orderId: task.offerId,
      merchantId: task.merchantId,
      storeId: task.storeId,
      influencerId: task.influencerId,
      bill,
      enteredBy: personOf(by),
      enteredAt: now,
    });
    redemption.record({ type: 'Counted' });
    return redemption;
  }

  static restore(state: RedemptionState): Redemption {
    return new Redemption(state);
  }

  undo(by: Viewer, now: Date): void {
    redemptionLifeCycle.assertMay('undo', this.state.status, by.party, concerns(by, this.state));
    if (isTooLateFor(by, this.state, now)) throw TooLateToUndo();
    this.change({ status: 'undone' });
    this.record({ type: 'Undone' });
  }
}

/** A task that has a code, with the stores at which that code is good: its own, and its campaign's others. */
export interface CodeHolder {
  readonly taskId: TaskId;
  readonly merchantId: AccountId;
  readonly storeIds: readonly StoreId[];
}

export interface RedemptionRepository extends Repository<Redemption, RedemptionId> {
  /** Newest first. No two tasks of one merchant have the same code. */
  findHoldersOf(code: string): Promise<CodeHolder[]>;
}

export interface Till {
  readonly storeId: StoreId;
  readonly ownerId: AccountId | null;
}

/** A store that has changed hands no longer takes its former owner's codes, whose reports would show its bills. */
export function holderAt(tills: readonly Till[], holders: readonly CodeHolder[]): CodeHolder {
  const holder = holders.find(({ merchantId, storeIds }) =>
    tills.some(({ storeId, ownerId }) => ownerId === merchantId && storeIds.includes(storeId)),
  );
  if (!holder) throw UnknownCustomerCode();
  return holder;
}
