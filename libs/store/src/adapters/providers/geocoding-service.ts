import type { Address } from '../../application/gateways/geocoder';
import type { Place } from '../../domain/location/place';

export const MAX_PLACES = 5;

/** How one service is asked, and how its JSON answer is read. */
export interface GeocodingService {
  readonly path: `/${string}`;
  readonly queryFor: (address: Address, key?: string) => Record<string, string>;
  /** Throws for an answer that reports a fault, or has another shape. */
  readonly placesIn: (answer: unknown) => Place[];
}
