import { findCityArea } from '@tandian/cities';
import { GeoPoint, raised, signal, type Signal } from '@tandian/kernel';

/** Where a store is said to be. */
export interface Whereabouts {
  readonly city: string;
  readonly location: GeoPoint;
  /** How far off the device said that it might be, if the location came from one. */
  readonly locationAccuracyMetres: number | null;
}

/** Beyond this, the pin may be on another street. */
const GOOD_FIX_METRES = 200;

function farFromCity({ city, location }: Whereabouts): Signal | undefined {
  const area = findCityArea(city);
  if (!area || area.contains(location.lat, location.lng)) return undefined;
  const km = Math.round(location.metresTo(GeoPoint.of({ ...area.centre, system: 'wgs84' })) / 1000);
  return signal(
    'far_from_city',
    `The location is about ${km} km from ${area.latinName} (${area.name}). Please check both the city and the location.`,
    `该位置距${area.name}约 ${km} 公里，请核对城市和位置。`,
  );
}

function roughFix({ locationAccuracyMetres: metres }: Whereabouts): Signal | undefined {
  if (metres === null || metres <= GOOD_FIX_METRES) return undefined;
  const km = Number((metres / 1000).toFixed(1));
  const [en, zh] = metres < 1000 ? [`${metres} m`, `${metres} 米`] : [`${km} km`, `${km} 公里`];
  return signal(
    'rough_location',
    `The device gave this location only to within ${en}, so influencers may be unable to check in. A pin from a map is more exact.`,
    `设备定位的误差可达 ${zh}，达人可能无法定位签到。从地图中选点会更准确。`,
  );
}

/** Reasons to doubt a location. None refuses it: a city's bounds are rough, and a poor fix may be right. */
export const warningsAbout = (whereabouts: Whereabouts): Signal[] =>
  raised(farFromCity(whereabouts), roughFix(whereabouts));
