import type { AccountId } from '@tandian/kernel';
import { FormerHolder } from '../../domain/holder/former-holder';
import { Incident, unreachableMoney } from '../../domain/incident/incident';
import { walletOf, walletRoles, walletsOf } from '../../domain/ledger/ledger-account';
import type { WalletPorts } from '../ports';

/** For a deleted account: erases the payee but for what tax records need, and flags any money left behind. */
export const closeWallets =
  ({ ledger, payees, withdrawals, formerHolders, incidents, rules, clock }: WalletPorts) =>
  async ({ accountId }: { accountId: AccountId }): Promise<void> => {
    const hadIncome = await ledger.hasEntry(
      walletOf({ accountId, role: 'influencer' }),
      'slot_settlement',
    );
    const name = hadIncome && (await payees.find(accountId))?.reveal().name;
    await payees.erase(accountId);
    await withdrawals.updateEach(await withdrawals.findIdsOf(accountId), (it) => it.forgetPayee());

    await ledger.whileLocked(walletsOf(accountId), async () => {
      await formerHolders.updateOrStart(FormerHolder.of(accountId), (it) => {
        if (name) it.keepNameForTaxRecords(name, rules, clock.now());
      });
      for (const role of walletRoles) {
        const holder = { accountId, role };
        await ledger.withBalance(walletOf(holder), async (amount) => {
          const finding = unreachableMoney({ holder, amount, key: accountId });
          if (!amount.isZero()) await incidents.addIfAbsent(Incident.raise(finding, clock.now()));
        });
      }
    });
  };
