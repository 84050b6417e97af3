import type { AccountFacade, StoreFacade } from '@tandian/contracts';
import type { Venues } from '../../application/gateways/venues';

export const venuesFromStores = (stores: StoreFacade, accounts: AccountFacade): Venues => ({
  async get(storeId) {
    const { id, ownerId, name, status } = await stores.getStore(storeId);
    const owner = ownerId && (await accounts.getAccount(ownerId));
    return { id, ownerId, ownerSuspended: owner?.status === 'suspended', name, status };
  },
});
