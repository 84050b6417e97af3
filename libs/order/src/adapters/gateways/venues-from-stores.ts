import type { StoreFacade } from '@tandian/contracts';
import type { Venues } from '../../application/gateways/venues';

export const venuesFromStores = (stores: StoreFacade): Venues => ({
  async get(storeId) {
    const { id, ownerId, name, status } = await stores.getStore(storeId);
    return { id, ownerId, name, status };
  },
});
