import { adoptDecimals } from '@tandian/kernel';
import { useQuery } from '@tanstack/react-query';
import { commonApi, type Dto } from './api/audiences';
import type { Loadable } from './api/typed-api';
import { wearBrand } from './wear-brand';

let known: { facts: Dto['Platform']; aheadMs: number } | undefined;

const platformQuery = {
  queryKey: ['platform'],
  queryFn: async (): Promise<Dto['Platform']> => {
    const facts = await commonApi.get('/platform');
    adoptDecimals(facts);
    wearBrand(facts.brand);
    known = { facts, aheadMs: Date.parse(facts.now) - Date.now() };
    return facts;
  },
};

/** No screen is drawn before this has loaded, so the rest can read it without waiting. */
export const usePlatformLoading = (): Loadable<Dto['Platform']> => useQuery(platformQuery);

/** For what must be drawn again when the operator changes the brand. */
export const useBrand = (): Dto['Brand'] | undefined =>
  useQuery({ ...platformQuery, enabled: false }).data?.brand;

export function platform(): Dto['Platform'] {
  if (!known) throw new Error('The platform was read before it had loaded.');
  return known.facts;
}

/** Deadlines run on the server's clock: this device's may be wrong, and the sandbox's is ahead. */
export const businessNow = (): number => Date.now() + (known?.aheadMs ?? 0);
