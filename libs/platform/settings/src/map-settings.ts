import { z } from 'zod';
import type { Environment } from './env-file';
import { parseSettings, StartFailure } from './start-failure';

export const geocoderNames = ['amap', 'photon', 'nominatim'] as const;

export interface GeocoderSettings {
  readonly name: (typeof geocoderNames)[number];
  /** Without a trailing slash. */
  readonly url: string;
  readonly key?: string;
  readonly perSecond: number;
}

interface TileSettings {
  readonly url: string;
  readonly system: 'wgs84' | 'gcj02';
  readonly attribution: string;
}

export interface MapSettings {
  readonly geocoder?: GeocoderSettings;
  readonly tiles?: TileSettings;
}

/** The host goes into the pages' Content-Security-Policy, so it must be one plain name. */
const isTileUrl = (url: string): boolean =>
  /^https?:\/\/[a-z\d.-]+(:\d+)?\//i.test(url) &&
  URL.canParse(url) &&
  [/\{z\}/, /\{x\}/, /\{-?y\}/].every((placeholder) => placeholder.test(url)) &&
  !/[{}]/.test(url.replace(/\{([zxyr]|-y)\}/g, ''));

const rateError = 'must be a whole number from 1 to 1000';

const variables = z.object({
  TANDIAN_GEOCODER: z.enum(geocoderNames, 'must be amap, photon or nominatim').optional(),
  TANDIAN_GEOCODER_URL: z
    .url({ protocol: /^https?$/, error: 'must be an http or https URL' })
    .optional(),
  TANDIAN_GEOCODER_KEY: z.string().trim().optional(),
  TANDIAN_GEOCODER_PER_SECOND: z.coerce
    .number(rateError)
    .int(rateError)
    .min(1, rateError)
    .max(1000, rateError)
    .default(1),
  TANDIAN_MAP_TILES_URL: z
    .string()
    .trim()
    .refine(
      isTileUrl,
      'must be a URL on one host with {z}, {x} and {y}, such as https://tiles.example/{z}/{x}/{y}.png',
    )
    .optional(),
  TANDIAN_MAP_TILES_SYSTEM: z.enum(['wgs84', 'gcj02'], 'must be wgs84 or gcj02').optional(),
  TANDIAN_MAP_ATTRIBUTION: z.string().trim().default(''),
});
type Variables = z.output<typeof variables>;

export const mapSettingNames = Object.keys(variables.shape);

function geocoderOf(given: Variables): GeocoderSettings | undefined {
  const { TANDIAN_GEOCODER: name, TANDIAN_GEOCODER_KEY: key } = given;
  if (!name && (key ?? given.TANDIAN_GEOCODER_URL))
    throw new StartFailure('TANDIAN_GEOCODER is missing.');
  if (!name) return undefined;
  if (name === 'amap' && !key) throw new StartFailure('TANDIAN_GEOCODER_KEY is missing.');
  // The public Photon and Nominatim servers have terms that bind the operator, so neither is a default.
  const url = given.TANDIAN_GEOCODER_URL ?? (name === 'amap' && 'https://restapi.amap.com');
  if (!url) throw new StartFailure('TANDIAN_GEOCODER_URL is missing.');
  return { name, url: url.replace(/\/$/, ''), key, perSecond: given.TANDIAN_GEOCODER_PER_SECOND };
}

function tilesOf(given: Variables): TileSettings | undefined {
  const { TANDIAN_MAP_TILES_URL: url, TANDIAN_MAP_TILES_SYSTEM: system } = given;
  // There is no default, because the wrong system would put every pin some 500 m off.
  if (!url !== !system)
    throw new StartFailure('TANDIAN_MAP_TILES_URL and TANDIAN_MAP_TILES_SYSTEM go together.');
  return url && system ? { url, system, attribution: given.TANDIAN_MAP_ATTRIBUTION } : undefined;
}

/** The sandbox contacts no other host, so there only a service on this machine counts. */
export function readMapSettings(environment: Environment, mode: 'sandbox' | 'live'): MapSettings {
  const given = parseSettings(variables, environment);
  const ifAllowed = <Service extends { url: string }>(service?: Service): Service | undefined =>
    service &&
    (mode === 'live' || ['127.0.0.1', 'localhost'].includes(new URL(service.url).hostname))
      ? service
      : undefined;
  return { geocoder: ifAllowed(geocoderOf(given)), tiles: ifAllowed(tilesOf(given)) };
}
