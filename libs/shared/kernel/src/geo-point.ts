import gcoord from 'gcoord';
import { isInOffsetArea } from './offset-area';
import { refusal } from './refusal';

export const coordinateSystems = ['wgs84', 'gcj02', 'bd09'] as const;
export type CoordinateSystem = (typeof coordinateSystems)[number];

export interface Coordinates {
  readonly lat: number;
  readonly lng: number;
  readonly system: CoordinateSystem;
}

export const InvalidLocation = refusal('invalid_location', 'invalid', (field: 'lat' | 'lng') => ({
  en: 'Latitude runs from -90 to 90 and longitude from -180 to 180. Are the two swapped?',
  zh: '纬度应在 -90 到 90 之间，经度应在 -180 到 180 之间。请检查两者是否填反。',
  field,
}));

export const SwappedCoordinates = refusal('swapped_coordinates', 'invalid', () => ({
  en: 'Latitude and longitude seem to be swapped. In China the latitude is the smaller number.',
  zh: '经度和纬度似乎填反了。在中国，纬度是较小的那个数。',
  field: 'lat',
}));

export const EmptyLocation = refusal('empty_location', 'invalid', () => ({
  en: 'Latitude 0 and longitude 0 is what a map gives for a place that it did not find.',
  zh: '经纬度均为 0，通常表示地图没有找到该地点。',
  field: 'lat',
}));

type Cartesian = [x: number, y: number, z: number];

const EARTH_RADIUS_METRES = 6_371_008.8;
const projections = { wgs84: gcoord.WGS84, gcj02: gcoord.GCJ02, bd09: gcoord.BD09 };
const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** Baidu's pages count in metres on a projection of their own, BD09MC. Read as Web Mercator, they are 20 km off. */
export function fromBaiduMetres(x: number, y: number): Coordinates {
  const [lng, lat] = gcoord.transform<[number, number]>([x, y], gcoord.BD09MC, gcoord.BD09);
  return { lat, lng, system: 'bd09' };
}

/**
 * A place, kept in the system it was given in. Chinese maps are some 500 m off from GPS, so every
 * comparison goes through WGS-84.
 */
export class GeoPoint implements Coordinates {
  #cartesian: Cartesian | undefined;

  private constructor(
    readonly lat: number,
    readonly lng: number,
    readonly system: CoordinateSystem,
  ) {}

  static of({ lat, lng, system }: Coordinates): GeoPoint {
    if (!(Math.abs(lat) <= 90)) throw InvalidLocation('lat');
    if (!(Math.abs(lng) <= 180)) throw InvalidLocation('lng');
    return new GeoPoint(lat, lng, system);
  }

  /** For a place that someone gives. West China's longitudes are valid latitudes, but of the Arctic Ocean. */
  static entered({ lat, lng, system }: Coordinates): GeoPoint {
    if (isInOffsetArea(lng, lat)) throw SwappedCoordinates();
    if (lat === 0 && lng === 0) throw EmptyLocation();
    return GeoPoint.of({ lat, lng, system });
  }

  /** The same place, as a map of another system has it. */
  convertedTo(system: CoordinateSystem): GeoPoint {
    // Abroad, Chinese maps give plain WGS-84. gcoord would shift Seoul and Bangkok too.
    if (!isInOffsetArea(this.lat, this.lng)) return new GeoPoint(this.lat, this.lng, system);
    const [lng, lat] = gcoord.transform<[number, number]>(
      [this.lng, this.lat],
      projections[this.system],
      projections[system],
    );
    return new GeoPoint(lat, lng, system);
  }

  /** Metres from the earth's centre. Straight lines between these sort as ground distances do. */
  toCartesian(): Cartesian {
    const { lat, lng } = this.convertedTo('wgs84');
    const fromAxis = EARTH_RADIUS_METRES * Math.cos(radians(lat));
    return [
      fromAxis * Math.cos(radians(lng)),
      fromAxis * Math.sin(radians(lng)),
      EARTH_RADIUS_METRES * Math.sin(radians(lat)),
    ];
  }

  metresTo(other: GeoPoint): number {
    // A feed measures from one place to many.
    const [x, y, z] = (this.#cartesian ??= this.toCartesian());
    const [otherX, otherY, otherZ] = other.toCartesian();
    const chord = Math.hypot(x - otherX, y - otherY, z - otherZ);
    return 2 * EARTH_RADIUS_METRES * Math.asin(Math.min(1, chord / (2 * EARTH_RADIUS_METRES)));
  }
}
