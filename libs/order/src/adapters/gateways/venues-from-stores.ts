import type { AccountFacade, StoreFacade } from '@tandian/contracts';
import { byId, type StoreId } from '@tandian/kernel';
import type { Venues } from '../../application/gateways/venues';
import { unknownStore, type Venue } from '../../domain/order/venue';

export function venuesFromStores(stores: StoreFacade, accounts: AccountFacade): Venues {
  async function lookUp(ids: readonly StoreId[]): Promise<(id: StoreId) => Venue> {
    const known = byId(await stores.findStores(ids));
    const ownerIds = [...known.values()].flatMap(({ ownerId }) => ownerId ?? []);
    const owners = byId(await accounts.findAccounts(ownerIds));
    return (id) => {
      const store = known.get(id);
      if (!store) throw unknownStore();
      const { ownerId, name, status } = store;
      const ownerSuspended = ownerId !== null && owners.get(ownerId)?.status === 'suspended';
      return { id, ownerId, ownerSuspended, name, status };
    };
  }

  return {
    get: async (id) => (await lookUp([id]))(id),
    getAll: async (ids) => [...new Set(ids)].map(await lookUp(ids)),
  };
}
