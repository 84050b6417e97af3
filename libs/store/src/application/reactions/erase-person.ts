import type { AccountId } from '@tandian/kernel';
import type { StorePorts } from '../ports';

export const erasePerson =
  ({ stores, bindings, transfers }: Pick<StorePorts, 'stores' | 'bindings' | 'transfers'>) =>
  async ({ accountId }: { accountId: AccountId }): Promise<void> => {
    await stores.updateEach(await stores.findIdsInvolving(accountId), (it) => it.forget(accountId));
    await bindings.updateEach(await bindings.findIds({ merchantId: accountId }), (it) =>
      it.forgetMerchant(),
    );
    await transfers.updateEach(await transfers.findIds({ accountId }), (it) => it.callOff());
  };
