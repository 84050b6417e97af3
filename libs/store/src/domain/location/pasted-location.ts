import {
  type CoordinateSystem,
  EmptyLocation,
  GeoPoint,
  InvalidLocation,
  plainText,
  type Refusal,
  refusal,
  SwappedCoordinates,
} from '@tandian/kernel';
import { findLinks } from './find-links';
import type { LocationReading } from './location-reading';
import { type LinkFault, readMapLink } from './map-links';
import { readTypedPairs } from './typed-pairs';

const NoLocation = refusal('no_location', 'invalid', () => ({
  en: 'This holds neither a map link nor a latitude and a longitude. Share the store from a map and paste that, or give two numbers such as 30.2561, 120.1652.',
  zh: '没有找到地图链接或经纬度。请在地图中分享门店并粘贴链接，或填写两个数字，如 30.2561, 120.1652。',
  field: 'text',
}));

const ShortMapLink = refusal('short_map_link', 'invalid', () => ({
  en: 'A short link holds no coordinates. Open it in a browser, and paste the long address that the browser then shows.',
  zh: '短链接中不含坐标。请先用浏览器打开，再复制地址栏中的完整链接。',
  field: 'text',
}));

const MapLinkWithoutCoordinates = refusal('map_link_without_coordinates', 'invalid', () => ({
  en: "This link gives a place's name or id, and no coordinates. Press and hold the store's spot on the map, and share that pin or copy its coordinates.",
  zh: '该链接只有地点的名称或编号，不含坐标。请在地图上长按门店所在位置，分享该选点或复制其坐标。',
  field: 'text',
}));

const RouteLink = refusal('route_link', 'invalid', () => ({
  en: 'This link is to a route. Share the store itself.',
  zh: '这是路线链接，请分享门店本身的位置。',
  field: 'text',
}));

const UnrecognisedMapLink = refusal('unrecognised_map_link', 'invalid', () => ({
  en: 'This is not a link to Amap, Baidu, Tencent, Google, Apple or OpenStreetMap. Share the store from one of those maps.',
  zh: '这不是高德、百度、腾讯、谷歌、苹果地图或 OpenStreetMap 的链接，请从这些地图中分享门店。',
  field: 'text',
}));

const SeveralLocations = refusal('several_locations', 'invalid', () => ({
  en: 'This holds more than one place. Paste only that of the store.',
  zh: '内容中有多个不同的位置，请只粘贴门店的位置。',
  field: 'text',
}));

export const pastedLocationRefusals = [
  NoLocation,
  ShortMapLink,
  MapLinkWithoutCoordinates,
  RouteLink,
  UnrecognisedMapLink,
  SeveralLocations,
  InvalidLocation,
  SwappedCoordinates,
  EmptyLocation,
];

/** Of several faults, the first here has the most useful advice. */
const refusalsOfLinks: readonly (readonly [LinkFault, () => Refusal])[] = [
  ['short', ShortMapLink],
  ['no_coordinates', MapLinkWithoutCoordinates],
  ['route', RouteLink],
  ['not_a_map', UnrecognisedMapLink],
];

/** Two maps put one store this far apart. */
const SAME_PLACE_METRES = 100;

/** Six decimals are a tenth of a metre. */
const rounded = (degrees: number): number => Number(degrees.toFixed(6)) + 0;

const pointOf = ({ location: { lat, lng, system } }: LocationReading): GeoPoint =>
  GeoPoint.entered({ lat: rounded(lat), lng: rounded(lng), system });

/** The place in a map's link, its share text, or a pair of numbers. `system` is for numbers that name none. */
export function readPastedLocation(text: string, system?: CoordinateSystem): LocationReading {
  const { links, words } = findLinks(plainText(text));
  const outcomes = links.map(readMapLink);
  const linked = outcomes.filter((it) => typeof it !== 'string');
  const pins = linked.filter(({ source }) => source === 'pin');
  const [reading, ...others] =
    [pins, linked].find((it) => it.length > 0) ?? readTypedPairs(words, system);
  if (!reading) {
    const [, refuse = NoLocation] = refusalsOfLinks.find(([it]) => outcomes.includes(it)) ?? [];
    throw refuse();
  }
  const location = pointOf(reading);
  if (others.some((other) => pointOf(other).metresTo(location) > SAME_PLACE_METRES))
    throw SeveralLocations();
  return { ...reading, location };
}
