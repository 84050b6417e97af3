import type { AccountId } from '@tandian/kernel';
import { FormerHolder } from '../../domain/holder/former-holder';
import { walletsOf } from '../../domain/ledger/ledger-account';
import type { WalletPorts } from '../ports';
import { passOnDebt, type PassOnPorts } from './pass-on-debt';

export interface AccountReturned {
  accountId: AccountId;
  formerId: AccountId;
}

/** An account that still exists keeps its own debt. The event comes again when it is deleted. */
export const recogniseReturned =
  (ports: PassOnPorts & Pick<WalletPorts, 'holders'>) =>
  async ({ accountId, formerId }: AccountReturned): Promise<void> => {
    const [former] = await ports.holders.find([formerId]);
    if (former?.status !== 'deleted') return;
    // Locked first, so that a chargeback in this instant either is seen here or sees the successor.
    await ports.ledger.whileLocked([formerId, accountId].flatMap(walletsOf), async () => {
      await ports.formerHolders.updateOrStart(FormerHolder.of(formerId), (it) =>
        it.returnAs(accountId),
      );
      await passOnDebt(ports)({ accountId: formerId });
    });
  };
