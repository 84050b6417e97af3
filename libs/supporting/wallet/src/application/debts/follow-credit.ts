import { Incident, unreachableMoney } from '../../domain/incident/incident';
import { walletOf } from '../../domain/ledger/ledger-account';
import type { Credit } from '../../domain/ledger/posting';
import type { WalletPorts } from '../ports';

/**
 * Runs in the transaction of every posting that fills a wallet, so that no request can spend the money
 * first. It repays the holder's debt, and flags what is left if nobody can reach it.
 */
export const followCredit =
  ({
    debts,
    formerHolders,
    incidents,
    clock,
  }: Pick<WalletPorts, 'debts' | 'formerHolders' | 'incidents' | 'clock'>) =>
  async (credit: Credit): Promise<void> => {
    const { accountId } = credit.holder;
    const left = await debts.update(accountId, (debt) => {
      const surplus = credit.amount.lessUpTo(debt.state.owed);
      debt.repayFrom(walletOf(credit.holder), credit.amount);
      return surplus;
    });
    if (!left.isZero() && (await formerHolders.find(accountId)))
      await incidents.addIfAbsent(
        Incident.raise(unreachableMoney({ ...credit, amount: left }), clock.now()),
      );
  };
