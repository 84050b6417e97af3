import { type Category, type ImageId, type PhoneNumber, plainText } from '@tandian/kernel';
import type { Whereabouts } from '../location/location-warnings';
import type { LicenceNumber } from './licence-number';

/** What staff vouch for when they approve a store. A change to any of it is reviewed again. */
export interface Premises extends Whereabouts {
  readonly name: string;
  readonly address: string;
  readonly licenceNumber: LicenceNumber;
  readonly licencePhotoId: ImageId | null;
}

/** What the owner may change at will. */
export interface Presentation {
  readonly category: Category;
  /** Null only once a closed store's owner has deleted their account. */
  readonly phone: PhoneNumber | null;
  readonly openingHours: string | null;
  readonly photoIds: readonly ImageId[];
}

export type StoreDetails = Premises & Presentation;

export function separate({ category, phone, openingHours, photoIds, ...premises }: StoreDetails): {
  premises: Premises;
  presentation: Presentation;
} {
  return { premises, presentation: { category, phone, openingHours, photoIds } };
}

/** A device's accuracy says nothing of a location that has replaced its fix. */
export function withChanges(details: StoreDetails, changes: Partial<StoreDetails>): StoreDetails {
  const hasMoved = changes.location && changes.location.metresTo(details.location) > 0;
  return { ...details, ...(hasMoved && { locationAccuracyMetres: null }), ...changes };
}

export const arePremisesEqual = (a: Premises, b: Premises): boolean =>
  a.name === b.name &&
  a.address === b.address &&
  a.city === b.city &&
  a.location.metresTo(b.location) === 0 &&
  a.licenceNumber.code === b.licenceNumber.code &&
  a.licencePhotoId === b.licencePhotoId;

/** Branches share a licence. Two stores are one when licence, name and address all agree. */
export const identityOf = ({ licenceNumber, name, address }: Premises): string =>
  [licenceNumber.code, name, address]
    .map((part) => plainText(part).toLowerCase().replace(/\s/g, ''))
    .join('\n');
