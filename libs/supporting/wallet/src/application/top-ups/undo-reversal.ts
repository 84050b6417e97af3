import type { TopUpId } from '@tandian/kernel';
import { walletsOf } from '../../domain/ledger/ledger-account';
import type { WalletPorts } from '../ports';

/** Gives the merchant back what a refund or chargeback took. What was written off for them is made good first. */
export async function undoReversal(
  { topUps, debts, ledger }: Pick<WalletPorts, 'topUps' | 'debts' | 'ledger'>,
  topUpId: TopUpId,
  reference: string,
): Promise<void> {
  const { merchantId } = (await topUps.get(topUpId)).state;
  await ledger.whileLocked(walletsOf(merchantId), async () => {
    const reversal = (await topUps.get(topUpId)).reversal(reference);
    if (!reversal || reversal.undone) return;
    await debts.update(merchantId, (it) => it.revive(reversal.amount));
    await topUps.update(topUpId, (it) => it.undoReversal(reference));
  });
}
