import { findCity } from '@tandian/cities';
import type { OfferState } from './offer';

const nameOf = (city: string): string => findCity(city)?.name ?? city.toLowerCase();

/** A person hears of a campaign only once, so it must not be of a branch in another city. */
export const isWorthTelling = ({ campaign, venue }: OfferState, homeCity: string | null): boolean =>
  campaign === null || (homeCity !== null && nameOf(homeCity) === nameOf(venue.city));
