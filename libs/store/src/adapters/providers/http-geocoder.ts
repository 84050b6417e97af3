import type { PlatformFor } from '@tandian/context';
import { withTimeLimit } from '@tandian/runtime';
import type { GeocoderSettings } from '@tandian/settings';
import { AddressSearchFailed, type Geocoder } from '../../application/gateways/geocoder';
import { amap } from './amap';
import { MAX_PLACES } from './geocoding-service';
import { nominatim } from './nominatim';
import { photon } from './photon';

const services = { amap, photon, nominatim };

export function httpGeocoder(
  { name, url, key }: GeocoderSettings,
  { publicUrl, logger }: Pick<PlatformFor<never>, 'publicUrl' | 'logger'>,
  timeLimitMs = 5000,
): Geocoder {
  const { path, queryFor, placesIn } = services[name];

  async function ask(query: URLSearchParams, signal: AbortSignal): Promise<unknown> {
    const response = await fetch(`${url}${path}?${query.toString()}`, {
      signal,
      // A redirect would take the key to a host that the operator did not name.
      redirect: 'manual',
      headers: { 'user-agent': `Tandian (${new URL(publicUrl).origin})` },
    });
    if (response.ok) return response.json();
    await response.body?.cancel();
    throw Object.assign(new Error('The search was refused.'), { code: `HTTP ${response.status}` });
  }

  return {
    async find(address) {
      const query = new URLSearchParams(queryFor(address, key));
      try {
        const answer = await withTimeLimit(timeLimitMs, (signal) => ask(query, signal));
        return placesIn(answer).slice(0, MAX_PLACES);
      } catch (error) {
        // An error may quote the request, with its key, so only its code is kept.
        const {
          code,
          cause,
          name: kind,
        } = error as Error & { code?: string; cause?: { code?: string } };
        logger.error(
          { provider: name, providerCode: code ?? cause?.code ?? kind },
          'address search failed',
        );
        throw AddressSearchFailed();
      }
    },
  };
}
