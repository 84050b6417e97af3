import gcoord from 'gcoord';
import { refusal } from './refusal';

export const coordinateSystems = ['wgs84', 'gcj02', 'bd09'] as const;
export type CoordinateSystem = (typeof coordinateSystems)[number];

export interface Coordinates {
  readonly lat: number;
  readonly lng: number;
  readonly system: CoordinateSystem;
}

export const InvalidLocation = refusal('invalid_location', 'invalid', () => ({
  en: 'Latitude runs from -90 to 90 and longitude from -180 to 180. Are the two swapped?',
  zh: '纬度应在 -90 到 90 之间，经度应在 -180 到 180 之间。请检查两者是否填反。',
}));

const EARTH_RADIUS_METRES = 6_371_008.8;
const projections = { wgs84: gcoord.WGS84, gcj02: gcoord.GCJ02, bd09: gcoord.BD09 };
const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/**
 * A place, kept in the system it was given in. Chinese maps are some 500 m off from GPS, so every
 * comparison goes through WGS-84.
 */
export class GeoPoint implements Coordinates {
  private constructor(
    readonly lat: number,
    readonly lng: number,
    readonly system: CoordinateSystem,
  ) {}

  static of({ lat, lng, system }: Coordinates): GeoPoint {
    if (!(Math.abs(lat) <= 90 && Math.abs(lng) <= 180)) throw InvalidLocation();
    return new GeoPoint(lat, lng, system);
  }

  /** Metres from the earth's centre. Straight lines between these sort as ground distances do. */
  toCartesian(): [x: number, y: number, z: number] {
    const [lng, lat] = gcoord.transform<[number, number]>(
      [this.lng, this.lat],
      projections[this.system],
      gcoord.WGS84,
    );
    const fromAxis = EARTH_RADIUS_METRES * Math.cos(radians(lat));
    return [
      fromAxis * Math.cos(radians(lng)),
      fromAxis * Math.sin(radians(lng)),
      EARTH_RADIUS_METRES * Math.sin(radians(lat)),
    ];
  }

  metresTo(other: GeoPoint): number {
    const [x, y, z] = this.toCartesian();
    const [otherX, otherY, otherZ] = other.toCartesian();
    const chord = Math.hypot(x - otherX, y - otherY, z - otherZ);
    return 2 * EARTH_RADIUS_METRES * Math.asin(Math.min(1, chord / (2 * EARTH_RADIUS_METRES)));
  }
}
