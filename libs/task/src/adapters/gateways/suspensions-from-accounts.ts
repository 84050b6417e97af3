import type { AccountFacade } from '@tandian/contracts';
import { byId } from '@tandian/kernel';
import type { Suspensions } from '../../application/gateways/suspensions';

export const suspensionsFromAccounts = (accounts: AccountFacade): Suspensions => ({
  whileUnchanged: (ids, work) =>
    accounts.whileUnchanged(ids, (known) => work((id) => byId(known).get(id)?.suspendedAt ?? null)),
});
