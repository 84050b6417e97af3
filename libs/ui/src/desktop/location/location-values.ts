import { parseDegrees, Refusal } from '@tandian/kernel';
import type { Dto } from '../../api/audiences';
import { messageOf, Problem } from '../../api/problem';
import { t } from '../../language';
import { usualCoordinateSource } from './coordinates';

/** A location as a form holds it. */
export interface LocationValues {
  readonly lat: string;
  readonly lng: string;
  readonly system: Dto['Location']['system'];
  readonly locationAccuracyMetres: number | null;
}

export const locationValuesOf = (
  place?: Pick<Dto['Store'], 'location' | 'locationAccuracyMetres'>,
): LocationValues => ({
  lat: String(place?.location.lat ?? ''),
  lng: String(place?.location.lng ?? ''),
  system: place?.location.system ?? usualCoordinateSource(),
  locationAccuracyMetres: place?.locationAccuracyMetres ?? null,
});

function degreesIn(typed: string, axis: 'lat' | 'lng'): number {
  if (typed.trim() === '')
    throw Problem.inField(axis, t('Say where the store is.', '请提供门店位置。'));
  try {
    return parseDegrees(typed, axis);
  } catch (error) {
    throw error instanceof Refusal ? Problem.inField(axis, messageOf(error)) : error;
  }
}

type TypedLocation = Pick<LocationValues, 'lat' | 'lng' | 'system'>;

/** Puts the blame on the field that holds no degrees. */
export const locationFrom = ({ lat, lng, system }: TypedLocation): Dto['Location'] => ({
  lat: degreesIn(lat, 'lat'),
  lng: degreesIn(lng, 'lng'),
  system,
});

/** Nothing while the fields are empty or half typed. */
export function locationSoFar(values: TypedLocation): Dto['Location'] | undefined {
  try {
    const location = locationFrom(values);
    return Math.abs(location.lat) <= 90 && Math.abs(location.lng) <= 180 ? location : undefined;
  } catch (error) {
    if (error instanceof Problem) return undefined;
    throw error;
  }
}
