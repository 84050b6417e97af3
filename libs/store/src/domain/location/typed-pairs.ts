import { type CoordinateSystem, isInMainlandChina, isInOffsetArea } from '@tandian/kernel';
import type { LocationReading } from './location-reading';

type Axis = 'lat' | 'lng';

interface Angle {
  readonly degrees: number;
  readonly axis: Axis | undefined;
  /** So exact, or so marked, that it is no price and no house number. */
  readonly isUnmistakable: boolean;
  readonly hasMinutes: boolean;
}

const LABEL = String.raw`(?<![a-z])(?:lat(?:itude)?|lng|lon(?:g|gitude)?|[NSEW])|[北南][纬緯]|[东東西][经經]|(?<![经經])[纬緯]度|(?<![纬緯])[经經]度`;
const MINUTES_AND_SECONDS = String.raw`(?<minutes>[0-5]?\d(?:\.\d{1,10})?) ?['′’分](?: ?(?<seconds>[0-5]?\d(?:\.\d{1,10})?) ?(?:["”秒]|['′’]{2}))?`;
const angleWith = (hemisphere: string): RegExp =>
  new RegExp(
    String.raw`(?:(?<label>${LABEL})[\s"':=为]{0,4})?(?<![\d.])(?<minus>-)?(?<number>\d{1,3}(?:\.(?<decimals>\d{1,20}))?)(?!\.?\d)(?: ?[°度] ?(?:${MINUTES_AND_SECONDS})?)?${hemisphere}`,
    'gi',
  );
const ANGLE = angleWith('(?: ?(?<hemisphere>[NSEW](?![a-z])|[北南东東西](?![一-鿿])))?');
/** In `N30.25 E120.16`, the E belongs to the number after it. */
const ANGLE_AFTER_ITS_LETTER = angleWith('');
const LETTERS_FIRST = /^\D*(?<![a-z])[NSEW] ?\d/i;

const SYSTEM_NAMES: readonly (readonly [RegExp, CoordinateSystem])[] = [
  [/bd-? ?09(ll)?|baidu|百度/gi, 'bd09'],
  [/gcj-? ?02|amap|高德|腾讯|騰訊|火星/gi, 'gcj02'],
  [/wgs-? ?84|gps|^geo:/gi, 'wgs84'],
];

function axisNamed(word: string): Axis | undefined {
  if (/^(lat|[NS北南]|[纬緯])/i.test(word)) return 'lat';
  return word ? 'lng' : undefined;
}

function anglesIn(text: string): Angle[] {
  const pattern = LETTERS_FIRST.test(text) ? ANGLE_AFTER_ITS_LETTER : ANGLE;
  return [...text.matchAll(pattern)].map(({ groups = {} }) => {
    const { label = '', hemisphere = '', minus, number, decimals = '', minutes, seconds } = groups;
    const size = Number(number) + Number(minutes ?? 0) / 60 + Number(seconds ?? 0) / 3600;
    const isNegative = minus ?? [label, hemisphere].some((word) => /^[SW南西]/i.test(word));
    const axis = axisNamed(hemisphere || label);
    return {
      degrees: isNegative ? -size : size,
      axis,
      isUnmistakable: Boolean(decimals.length >= 3 || minutes || (axis && decimals)),
      hasMinutes: minutes !== undefined,
    };
  });
}

/** Unless the text or the numbers say otherwise, the latitude comes first. */
function inOrder(first: Angle, second: Angle): [lat: number, lng: number] {
  const [a, b] = [first.degrees, second.degrees];
  const isLabelled = first.axis !== second.axis;
  const isLongitudeFirst = isLabelled
    ? first.axis === 'lng' || second.axis === 'lat'
    : Math.abs(a) > 90 || isInOffsetArea(b, a);
  return isLongitudeFirst ? [b, a] : [a, b];
}

const TWO_DECIMALS = /^[^\p{L}\d]*\d{1,3}\.\d+[^\p{L}\d]+\d{1,3}\.\d+[^\p{L}\d]*$/u;
const TWO_WITH_DECIMAL_COMMAS = /^(-?\d{1,3}),(\d{3,20})([;,\s]\s*-?\d{1,3}),(\d{3,20})$/;

/** The pairs of coordinates in a text that has no links. `system` is for a text that names none. */
export function readTypedPairs(typed: string, system?: CoordinateSystem): LocationReading[] {
  const named = SYSTEM_NAMES.filter(([name]) => typed.search(name) >= 0).map(([, it]) => it);
  const stated = named.length === 1 ? named[0] : undefined;
  const text = SYSTEM_NAMES.reduce((rest, [name]) => rest.replace(name, ','), typed)
    .replaceAll('\u2212', '-')
    .replace(/(?<=(?<![\d.])\d{1,3})。(?=\d)/g, '.')
    .replace(TWO_WITH_DECIMAL_COMMAS, '$1.$2$3.$4');
  const isOnlyAPair = TWO_DECIMALS.test(text);
  const angles = anglesIn(text).filter((it) => isOnlyAPair || it.isUnmistakable);
  if (angles.length % 2 === 1) return [];

  return angles.flatMap((first, index) => {
    const second = angles[index + 1];
    if (index % 2 === 1 || !second || (first.axis && first.axis === second.axis)) return [];
    const [lat, lng] = inOrder(first, second);
    // Minutes and seconds are what a compass or a camera shows, and decimals what a map does.
    const usual = isInMainlandChina(lat, lng) && !first.hasMinutes ? 'gcj02' : 'wgs84';
    return {
      location: { lat, lng, system: stated ?? system ?? usual },
      source: 'numbers',
      isSystemAssumed: !stated && !system,
    };
  });
}
