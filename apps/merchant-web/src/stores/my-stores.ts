import { type Dto, type Listing, useWhole } from '@tandian/ui';
import { api } from '../api';

/** All of them, for a picker. */
export const useMyStores = (status?: Dto['Store']['status']): Listing<Dto['Store']> =>
  useWhole(api.useList('/stores', { query: { status, limit: 100 } }));
