import type { PersonalDataFacade } from '@tandian/contracts';
import { everyItem } from '@tandian/database';
import type { StoreQueries } from '../../application/store-queries';

export const storePersonalData = (queries: StoreQueries): PersonalDataFacade => ({
  exportFor(accountId) {
    const by = { accountId, party: 'merchant' } as const;
    return {
      stores: everyItem((page) => queries.listStores({ ...page, by })),
      bindings: everyItem((page) => queries.listBindings({ ...page, by })),
      transfers: everyItem((page) => queries.listTransfers({ ...page, by })),
    };
  },
});
