import type { PlatformFor } from '@tandian/context';
import { Refusal } from '@tandian/kernel';
import { setTimeout } from 'node:timers/promises';
import type { Geocoder } from '../../application/gateways/geocoder';
import type { Place } from '../../domain/location/place';

const SEARCHES_PER_DAY = 1000;
const WAIT = { times: 20, ms: 250 };
/** Long enough for an import to find what its dry run found, and large enough for its rows. */
const KEPT = { ms: 3_600_000, answers: 10_000 };

/** Keeps to the service's rate, keeps one account from using up its quota, and asks nothing twice in an hour. */
export function rationedGeocoder(
  geocoder: Geocoder,
  perSecond: number,
  { rateLimits, clock }: Pick<PlatformFor<never>, 'rateLimits' | 'clock'>,
): Geocoder {
  const withoutRedis = 'count_locally';
  const limitAll = rateLimits({
    name: 'geocoder',
    allowed: perSecond,
    perSeconds: 1,
    withoutRedis,
  });
  const limitAsker = rateLimits({
    name: 'address-search',
    allowed: SEARCHES_PER_DAY,
    perSeconds: 86_400,
    withoutRedis,
  });
  const kept = new Map<string, { places: readonly Place[]; until: number }>();

  async function takeTurn(waitsLeft: number): Promise<void> {
    try {
      await limitAll('all');
    } catch (error) {
      if (!(error instanceof Refusal) || waitsLeft === 0) throw error;
      await setTimeout(WAIT.ms);
      await takeTurn(waitsLeft - 1);
    }
  }

  function keep(question: string, places: readonly Place[]): void {
    kept.delete(question);
    kept.set(question, { places, until: clock.now().getTime() + KEPT.ms });
    const [oldest = ''] = kept.keys();
    if (kept.size > KEPT.answers) kept.delete(oldest);
  }

  return {
    async find(address, askerId) {
      const question = `${address.city}\n${address.address}`;
      const known = kept.get(question);
      if (known && known.until > clock.now().getTime()) return known.places;
      await limitAsker(askerId);
      await takeTurn(WAIT.times);
      const places = await geocoder.find(address, askerId);
      keep(question, places);
      return places;
    },
  };
}
