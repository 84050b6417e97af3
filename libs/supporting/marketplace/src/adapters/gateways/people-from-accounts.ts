import type { AccountFacade } from '@tandian/contracts';
import { byId } from '@tandian/kernel';
import type { People } from '../../application/gateways/people';

export const peopleFromAccounts = (accounts: AccountFacade): People => ({
  async namesOf(ids) {
    const known = byId(await accounts.findAccounts(ids));
    // An admin can take any nickname, so the record names them by the address that they sign in with.
    return (id) => known.get(id)?.staffEmail ?? known.get(id)?.nickname ?? null;
  },
});
