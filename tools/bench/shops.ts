import { GeoPoint } from '@tandian/kernel';

const CITIES = [
  ['北京', 39.9, 116.4],
  ['上海', 31.23, 121.47],
  ['广州', 23.13, 113.26],
  ['深圳', 22.58, 114.06],
  ['杭州', 30.27, 120.15],
  ['成都', 30.66, 104.07],
  ['重庆', 29.56, 106.55],
  ['武汉', 30.59, 114.3],
  ['西安', 34.26, 108.94],
  ['南京', 32.06, 118.8],
  ['长沙', 28.23, 112.94],
  ['郑州', 34.75, 113.63],
] as const;

const DISHES = (
  '火锅 烧烤 奶茶 咖啡 拉面 寿司 披萨 汉堡 烤鸭 米线 饺子 甜品 海鲜 牛排 烤鱼 串串 早茶 炸鸡 蛋糕 卤味 ' +
  '小龙虾 酸菜鱼 麻辣烫 螺蛳粉 煲仔饭 肉夹馍 小笼包 羊蝎子 臭豆腐 冰淇淋'
).split(' ');

const NAME_PARTS = [
  ...'福禄寿喜春夏秋冬东南西北金银铜玉山水云月花草竹梅兰菊松柏龙凤麟鹤天地仁和安康顺达兴隆昌盛源丰泰祥瑞德义信',
];

/** A number from 0 up to 1 that follows from the arguments, so that every run has the same data. */
export function chance(serial: number, purpose: number): number {
  const wave = Math.sin(serial * 12.9898 + purpose * 78.233) * 43_758.5453;
  return wave - Math.floor(wave);
}

const pick = <Item>(items: readonly Item[], share: number): Item =>
  items[Math.floor(items.length * share)] as Item;

export interface Shop {
  readonly city: string;
  readonly lat: number;
  readonly lng: number;
  /** Three characters, which few other shops share. */
  readonly brand: string;
  /** One in thirty shops has the same. */
  readonly dish: string;
}

export function shopOf(serial: number): Shop {
  const [city, lat, lng] = pick(CITIES, chance(serial, 0));
  const offCentre = (purpose: number): number =>
    (chance(serial, purpose) - chance(serial, -purpose)) / 5;
  return {
    city,
    lat: lat + offCentre(1),
    lng: lng + offCentre(2),
    brand: [3, 4, 5].map((purpose) => pick(NAME_PARTS, chance(serial, purpose))).join(''),
    dish: pick(DISHES, chance(serial, 6)),
  };
}

export const positionOf = ({ lat, lng }: Shop): number[] =>
  GeoPoint.of({ lat, lng, system: 'gcj02' }).toCartesian();
