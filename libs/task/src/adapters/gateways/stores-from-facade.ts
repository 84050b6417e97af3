import type { StoreFacade } from '@tandian/contracts';
import { GeoPoint } from '@tandian/kernel';
import type { Stores } from '../../application/gateways/stores';

export const storesFromFacade = (stores: StoreFacade): Stores => ({
  async getVenue(id) {
    const { name, category, address, city, location, photoIds } = await stores.getStore(id);
    return { name, category, address, city, location: GeoPoint.of(location), photoIds };
  },
  async getContact(id) {
    const { phone, phoneExtension, openingHours } = await stores.getStore(id);
    return { phone, phoneExtension, openingHours };
  },
  async findPeopleOf(id) {
    const { ownerId, clerkIds } = await stores.getStore(id);
    return ownerId ? [ownerId, ...clerkIds] : clerkIds;
  },
  findTills: async (ids) =>
    (await stores.findStores(ids)).map(({ id, ownerId }) => ({ storeId: id, ownerId })),
  findCitiesOf: async (ids) => [...new Set((await stores.findStores(ids)).map(({ city }) => city))],
  findWorkplaces: (accountId) => stores.findWorkplaces(accountId),
  findStoresServedBy: (by) => stores.findStoresServedBy(by),
});
