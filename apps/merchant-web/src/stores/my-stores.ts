import { type Dto, type Listing, useWhole } from '@tandian/ui';
import { api } from '../api';

/** All of them, for a picker. */
export const useMyStores = (status?: Dto['Store']['status']): Listing<Dto['Store']> =>
  useWhole(api.useList('/stores', { query: { status, limit: 100 } }));

/** With the city, so that the list can be narrowed to one. */
export const storeOptions = (stores: readonly Dto['Store'][]): [id: string, name: string][] =>
  stores.map(({ id, name, city }) => [id, `${name} · ${city}`]);
