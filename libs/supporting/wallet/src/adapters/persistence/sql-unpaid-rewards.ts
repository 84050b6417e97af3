import { type AccountId, addDays } from '@tandian/kernel';
import type { WalletPorts } from '../../application/ports';
import type { UnpaidReward } from '../../domain/unpaid-reward';
import type { WalletDatabase } from './wallet-database';

/** A completed task is paid within moments, unless the workers are down or its event is a dead letter. */
const DAYS_TO_LOOK_BACK = 30;

export async function findUnpaidRewards(
  database: WalletDatabase,
  { trade, clock }: Pick<WalletPorts, 'trade' | 'clock'>,
  influencerId: AccountId,
): Promise<UnpaidReward[]> {
  const rewards = await trade.findRewards(influencerId, addDays(clock.now(), -DAYS_TO_LOOK_BACK));
  if (rewards.length === 0) return [];
  const keys = rewards.map(({ taskId }) => `slot_settlement:${taskId}`);
  const postings = await database.query<{ taskId: string }[]>`
    SELECT task_id AS "taskId" FROM wallet.posting WHERE key = ANY(${keys}::text[])`;
  const paid = new Set(postings.map(({ taskId }) => taskId));
  return rewards.filter(({ taskId }) => !paid.has(taskId));
}
