import { findCity } from './cities';
import cityAreas from './areas.json';

/** Roughly where a city lies, in WGS-84. It errs outward, and a county-level city has its prefecture's bounds. */
export interface CityArea {
  readonly name: string;
  readonly latinName: string;
  readonly centre: { readonly lat: number; readonly lng: number };
  readonly contains: (lat: number, lng: number) => boolean;
}

const areas: Readonly<Record<string, readonly number[]>> = cityAreas.areas;

/** Of the city in China that a typed name means. A few small ones have none. */
export function findCityArea(typed: string): CityArea | undefined {
  const city = findCity(typed);
  const row = city && areas[city.name];
  if (!row) return undefined;
  const [lat = 0, lng = 0, south = 0, west = 0, north = 0, east = 0] = row;
  return {
    name: city.name,
    latinName: city.latinName,
    centre: { lat, lng },
    contains: (atLat, atLng) => atLat >= south && atLat <= north && atLng >= west && atLng <= east,
  };
}
