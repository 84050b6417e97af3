import type { AccountId, OrderId } from '@tandian/kernel';
import type { UnpaidReward } from '../../domain/unpaid-reward';

interface OrderName {
  readonly orderTitle: string | null;
  readonly storeName: string | null;
}

/** The orders and tasks that money moves for. */
export interface Trade {
  /** Answers with a way to name each of these orders. */
  namesOf(ids: readonly (OrderId | null)[]): Promise<(id: OrderId | null) => OrderName>;
  /** It takes every task that was completed since then as being paid. Only the ledger knows if it has been. */
  findRewards(influencerId: AccountId, completedSince: Date): Promise<UnpaidReward[]>;
}
