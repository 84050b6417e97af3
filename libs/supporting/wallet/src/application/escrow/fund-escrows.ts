import { InsufficientFunds, type OrderId } from '@tandian/kernel';
import { accountsOf, bookFunding, type Funding } from '../../domain/ledger/escrow';
import type { WalletPorts } from '../ports';

/** `amount` is for each order. */
type JointFunding = Omit<Funding, 'orderId'> & { orderIds: readonly OrderId[] };

/** Funds all of the escrows in one commit. A repeat takes nothing, and answers with the first funding. */
export const fundEscrows =
  ({ ledger }: Pick<WalletPorts, 'ledger'>) =>
  async ({ orderIds, ...each }: JointFunding): Promise<JointFunding> => {
    const fundings = orderIds.map((orderId) => ({ orderId, ...each }));
    const [first] = fundings;
    if (!first) return { orderIds, ...each };
    const [{ key }] = bookFunding(first);
    const accounts = fundings.flatMap((it) => Object.values(accountsOf(it)));

    await ledger.whileLocked(accounts, () =>
      ledger.withBalance(accountsOf(first).wallet, async (balance) => {
        if (!(await ledger.amountPosted(key)).isZero()) return;
        const total = each.amount.times(orderIds.length);
        if (balance.isLessThan(total)) throw InsufficientFunds(balance, total);
        await Promise.all(fundings.map((it) => ledger.post(...bookFunding(it))));
      }),
    );
    return { orderIds, ...each, amount: await ledger.amountPosted(key) };
  };
