import type { AccountId } from '@tandian/kernel';
import { walletsOf } from '../../domain/ledger/ledger-account';
import { raiseDebt } from '../debts/raise-debt';
import type { WalletPorts } from '../ports';

export type PassOnPorts = Pick<WalletPorts, 'ledger' | 'debts' | 'formerHolders'>;

/** The person's latest account, however often they have left and come back. */
async function latestAccountOf(
  { formerHolders }: PassOnPorts,
  accountId: AccountId,
): Promise<AccountId> {
  const seen = new Set([accountId]);
  for (let latest = accountId; ;) {
    const next = (await formerHolders.find(latest))?.state.successorId;
    if (!next || seen.has(next)) return latest;
    seen.add(next);
    latest = next;
  }
}

/** Moves a deleted account's debt to the account with which the person has come back, if there is one. */
export const passOnDebt =
  (ports: PassOnPorts) =>
  async ({ accountId }: { accountId: AccountId }): Promise<void> => {
    const successorId = await latestAccountOf(ports, accountId);
    // Two deleted accounts that each took over the other's phone must not hand a debt to and fro.
    if (successorId === accountId || (await latestAccountOf(ports, successorId)) !== successorId)
      return;
    await ports.ledger.whileLocked([accountId, successorId].flatMap(walletsOf), async () => {
      const amount = await ports.debts.update(accountId, (it) => it.passOn(successorId));
      if (!amount.isZero())
        await raiseDebt(ports, successorId, (it) => it.takeOver(amount, accountId));
    });
  };
