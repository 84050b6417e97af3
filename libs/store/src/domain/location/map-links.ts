import {
  type Coordinates,
  type CoordinateSystem,
  fromBaiduMetres,
  isInMainlandChina,
} from '@tandian/kernel';
import type { Link } from './find-links';
import type { LocationReading } from './location-reading';

/** One way in which a map writes a place into a link. */
type Shape = (rest: string) => Partial<Record<'lat' | 'lng' | 'x' | 'y', string>> | undefined;

interface MapService {
  /** Matched against the host and the rest together. */
  readonly address: RegExp;
  readonly shortLink: RegExp;
  readonly pins: readonly Shape[];
  readonly viewCentres: readonly Shape[];
  readonly systemOf: (rest: string, lat: number, lng: number) => CoordinateSystem;
  /** The map does not document its system. */
  readonly isSystemAssumed?: true;
}

const DEGREES = String.raw`-?\d{1,3}(?:\.\d{1,20})?(?!\.?\d)`;
const METRES = String.raw`-?\d{4,8}(?:\.\d{1,20})?(?!\.?\d)`;
const PLACEHOLDERS = { LAT: DEGREES, LNG: DEGREES, X: METRES, Y: METRES };

/** In the pattern, LAT and LNG stand for degrees, and X and Y for Baidu's metres. The last match counts. */
function shape({ source }: RegExp): Shape {
  const pattern = new RegExp(
    source
      .replace(/(?<=LAT|LNG|X),/, ',[ +]?')
      .replace(
        /LAT|LNG|X|Y/g,
        (name) => `(?<${name.toLowerCase()}>${PLACEHOLDERS[name as keyof typeof PLACEHOLDERS]})`,
      ),
    'gi',
  );
  return (rest) => [...rest.matchAll(pattern)].at(-1)?.groups;
}

/** For a place that is given in two parameters, which may come in either order. */
const both =
  (first: Shape, second: Shape): Shape =>
  (rest) => {
    const [one, other] = [first(rest), second(rest)];
    return one && other && { ...one, ...other };
  };

const shiftedOnTheMainland: MapService['systemOf'] = (_rest, lat, lng) =>
  isInMainlandChina(lat, lng) ? 'gcj02' : 'wgs84';

const amap: MapService = {
  address: /^([\w-]+\.)*(amap|gaode)\.com(?![\w.-])/,
  shortLink: /^surl\./,
  pins: [
    shape(/[?&]position=LNG,LAT/),
    shape(/[?&]q=LAT,LNG/),
    shape(/[?&]p=\w{0,40},LAT,LNG/),
    both(shape(/[?&]lat=LAT/), shape(/[?&](?:lng|lon)=LNG/)),
  ],
  viewCentres: [shape(/[?&]center=LNG,LAT/)],
  systemOf: (rest) => (/[?&]coordinate=wgs84/i.test(rest) ? 'wgs84' : 'gcj02'),
};

const baidu: MapService = {
  address: /^([\w-]+\.)*(maps?|ditu)\.baidu\.com(?![\w.-])/,
  shortLink: /^j\./,
  pins: [shape(/[?&](?:location|latlng)=LAT,LNG/), shape(/[?&/]sharegeo=X,Y/)],
  viewCentres: [shape(/\/@X,Y/)],
  systemOf(rest) {
    const [, named = ''] = /[?&]coord_type=(wgs84|gcj02)/i.exec(rest) ?? [];
    return (named.toLowerCase() || 'bd09') as CoordinateSystem;
  },
};

const tencent: MapService = {
  address: /^([\w-]+\.)*(maps?|ditu)\.qq\.com(?![\w.-])/,
  shortLink: /^[\w.-]+\/(s|m\/s)\//,
  pins: [
    shape(/[?&=;]coord[:=]LAT,LNG/),
    both(shape(/[?&]pointy=LAT/), shape(/[?&]pointx=LNG/)),
    both(shape(/[?&]lat=LAT/), shape(/[?&]lng=LNG/)),
  ],
  viewCentres: [shape(/[?&]center=LAT,LNG/)],
  systemOf: (rest) => (/[?&]coord_type=1(?!\d)/.test(rest) ? 'wgs84' : 'gcj02'),
};

const google: MapService = {
  address:
    /^((maps|ditu)\.google(\.[a-z]{2,3}){1,2}(?![\w.-])|(www\.)?google(\.[a-z]{2,3}){1,2}\/maps|maps\.app\.goo\.gl\/|goo\.gl\/maps|g\.co\/kgs|share\.google\/)/,
  shortLink: /^(maps\.app\.goo\.gl|goo\.gl|g\.co|share\.google)\//,
  pins: [
    shape(/!3dLAT!4dLNG/),
    shape(/[?&](?:q|query|destination|daddr)=(?:loc:)?LAT,LNG/),
    shape(/\/(?:place|search)\/LAT,LNG/),
  ],
  viewCentres: [shape(/\/@LAT,LNG/), shape(/[?&](?:ll|center)=LAT,LNG/), shape(/!2dLNG!3dLAT/)],
  systemOf: shiftedOnTheMainland,
};

const apple: MapService = {
  address: /^maps\.apple(\.com)?(?![\w.-])/,
  shortLink: /^[\w.]+\/p\//,
  pins: [shape(/[?&](?:ll|coordinate)=LAT,LNG/), shape(/[?&](?:q|destination|daddr)=LAT,LNG/)],
  viewCentres: [shape(/[?&](?:center|sll)=LAT,LNG/)],
  systemOf: shiftedOnTheMainland,
  isSystemAssumed: true,
};

const openStreetMap: MapService = {
  address: /^(www\.)?(openstreetmap|osm)\.org(?![\w.-])/,
  shortLink: /^[\w.]+\/go\//,
  pins: [both(shape(/[?&]mlat=LAT/), shape(/[?&]mlon=LNG/))],
  viewCentres: [shape(/#map=\d{1,2}\/LAT\/LNG/)],
  systemOf: () => 'wgs84',
};

const services = [amap, baidu, tencent, google, apple, openStreetMap];

/** These name no map, and Tencent's apps share through one of them. */
const SHORTENERS = /^(url\.cn|t\.cn|dwz\.cn|dpurl\.cn|bit\.ly)$/;
/** The view of a route is centred somewhere along the way. */
const ROUTE = /^(\/maps)?\/(dir|directions|navigation|uri\/v1\/routeplan)\b/;

function firstPlace(
  shapes: readonly Shape[],
  rest: string,
  { systemOf }: MapService,
): Coordinates | undefined {
  const found = shapes.map((read) => read(rest)).find(Boolean);
  if (!found) return undefined;
  if (found.x) return fromBaiduMetres(Number(found.x), Number(found.y));
  const [lat, lng] = [Number(found.lat), Number(found.lng)];
  return { lat, lng, system: systemOf(rest, lat, lng) };
}

/** Why a link gives no place. */
export type LinkFault = 'short' | 'route' | 'no_coordinates' | 'not_a_map';

export function readMapLink({ host, rest }: Link): LocationReading | LinkFault {
  const service = services.find(({ address }) => address.test(host + rest));
  if (!service) return SHORTENERS.test(host) ? 'short' : 'not_a_map';
  const isSystemAssumed = service.isSystemAssumed ?? false;
  const pin = firstPlace(service.pins, rest, service);
  if (pin) return { location: pin, source: 'pin', isSystemAssumed };
  if (ROUTE.test(rest)) return 'route';
  const centre = firstPlace(service.viewCentres, rest, service);
  if (centre) return { location: centre, source: 'view_centre', isSystemAssumed };
  return service.shortLink.test(host + rest) ? 'short' : 'no_coordinates';
}
