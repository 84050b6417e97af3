import { storeFields } from '@tandian/common-routes';
import { input } from '@tandian/http';
import {
  type Category,
  type Coordinates,
  type CoordinateSystem,
  GeoPoint,
  parseDegrees,
  plainText,
  refusal,
  type Region,
  type Wording,
} from '@tandian/kernel';
import { type ImportColumns, simplified } from '@tandian/spreadsheets';
import type { ListedDetails, StoreDetails } from '@tandian/store';
import { z } from 'zod';

export type StoreRow = Omit<
  StoreDetails,
  'location' | 'locationAccuracyMetres' | 'licencePhotoId' | 'photoIds'
> & { readonly [Part in keyof Coordinates]: Coordinates[Part] | undefined };

const categoryWords: Readonly<Record<Category, readonly string[]>> = {
  food: ['美食', '餐饮', '餐厅', 'restaurant'],
  drinks: ['饮品', '茶饮', '咖啡', '酒吧', 'drink', 'cafe', 'bar'],
  beauty: ['丽人', '美容', '美发', '美妆'],
  fitness: ['健身', '运动', '运动健身', 'gym'],
  leisure: ['休闲娱乐', '休闲', '娱乐'],
  hotel: ['酒店', '民宿', '住宿', '酒店民宿'],
  retail: ['零售', '购物', 'shopping'],
  family: ['亲子', '母婴'],
  education: ['教育', '培训', '教育培训'],
  pets: ['宠物', 'pet'],
  other: ['其他', '其它'],
};

const systemWords: Readonly<Record<CoordinateSystem, readonly string[]>> = {
  wgs84: ['GPS'],
  gcj02: ['高德', '腾讯', '火星坐标', '高德地图', '腾讯地图', 'Amap'],
  bd09: ['百度', '百度地图', 'Baidu', 'bd09ll'],
};

const UnknownChoice = refusal('unknown_choice', 'invalid', (choices: Wording) => ({
  en: `Give one of: ${choices.en}.`,
  zh: `请填写以下之一：${choices.zh}。`,
}));

const SystemRequired = refusal('coordinate_system_required', 'invalid', () => ({
  en: 'Say which map the coordinates are from, since they differ by some 500 m: gcj02 (Amap, Tencent), bd09 (Baidu) or wgs84 (GPS). Fill in a "Coordinate system" column, or choose one for the whole file.',
  zh: '不同地图的坐标相差约 500 米，请注明坐标系：gcj02（高德、腾讯）、bd09（百度）或 wgs84（GPS）。可填写“坐标系”列，或为整个文件指定。',
  field: 'system',
}));

const OneCoordinateMissing = refusal('half_a_location', 'invalid', (field: 'lat' | 'lng') => ({
  en: 'Give both the latitude and the longitude, or leave both empty to have the address searched for.',
  zh: '经度和纬度须同时填写；都留空则按地址查找。',
  field,
}));

const spellingOf = (word: string): string =>
  simplified(plainText(word))
    .toLowerCase()
    .replace(/[\s_-]/g, '');

/** Reads a code, or any of the words that people have for it. */
function choiceAmong<Code extends string>(
  words: Readonly<Record<Code, readonly string[]>>,
): (typed: string) => Code {
  const entries = Object.entries(words) as [Code, readonly string[]][];
  const codes = new Map(
    entries.flatMap(([code, names]) => [code, ...names].map((name) => [spellingOf(name), code])),
  );
  const choices = {
    en: entries.map(([code]) => code).join(', '),
    zh: entries.map(([, [name]]) => name).join('、'),
  };
  return (typed) => {
    const code = codes.get(spellingOf(typed));
    if (!code) throw UnknownChoice(choices);
    return code;
  };
}

/**
 * In the template's order. `system` is for the rows that name none; only in China is there a choice.
 * Where addresses can be searched for, a row needs no coordinates, and then no system for them.
 */
export function storeListColumns(
  region: Region,
  system: CoordinateSystem | undefined = region.country === 'CN' ? undefined : 'wgs84',
  canSearch = false,
): ImportColumns<StoreRow> {
  const fields = storeFields(region);
  const readSystem = choiceAmong(systemWords);
  const degrees = (axis: 'lat' | 'lng'): z.ZodType<number | undefined> => {
    const schema = input.parsedBy(z.string(), (typed) => parseDegrees(typed, axis));
    return canSearch ? schema.optional() : schema;
  };
  return {
    name: {
      title: { en: 'Name', zh: '门店名称' },
      aliases: [
        'store',
        'store name',
        'shop name',
        '名称',
        '门店',
        '门店名',
        '店名',
        '店铺名称',
        '门市名称',
        '分店名称',
      ],
      schema: fields.name,
    },
    category: {
      title: { en: 'Category', zh: '类目' },
      aliases: ['type', '分类', '类别', '品类', '门店类目', '经营类目'],
      schema: input.parsedBy(z.string(), choiceAmong(categoryWords)),
    },
    city: { title: { en: 'City', zh: '城市' }, aliases: ['市', '所在城市'], schema: fields.city },
    address: {
      title: { en: 'Address', zh: '地址' },
      aliases: ['street address', 'store address', '详细地址', '门店地址'],
      schema: fields.address,
    },
    phone: {
      title: { en: 'Phone', zh: '电话' },
      aliases: [
        'phone number',
        'telephone',
        'tel',
        'mobile',
        '联系电话',
        '联络电话',
        '门店电话',
        '电话号码',
        '手机',
        '手机号',
      ],
      schema: fields.phone,
      isIdentifier: true,
    },
    licenceNumber: {
      title: { en: 'Licence number', zh: '统一社会信用代码' },
      aliases: [
        ...['licence', 'license'].flatMap((it) => [
          it,
          `${it} no`,
          `${it} number`,
          `business ${it}`,
        ]),
        ...['unified social credit code', 'credit code', 'USCC'],
        ...['信用代码', '社会信用代码', '营业执照', '营业执照号', '执照号码'],
      ],
      schema: fields.licenceNumber,
      isIdentifier: true,
    },
    lng: {
      title: { en: 'Longitude', zh: '经度' },
      aliases: ['lon', 'long'],
      optional: canSearch,
      schema: degrees('lng'),
    },
    lat: { title: { en: 'Latitude', zh: '纬度' }, optional: canSearch, schema: degrees('lat') },
    system: {
      title: { en: 'Coordinate system', zh: '坐标系' },
      aliases: ['coord system', 'datum', 'CRS', '坐标系统', '坐标类型', '座标系', '座标系统'],
      optional: true,
      schema: input.parsedBy(z.string().optional(), (typed) => {
        if (typed) return readSystem(typed);
        if (!system && !canSearch) throw SystemRequired();
        return system;
      }),
    },
    openingHours: {
      title: { en: 'Opening hours', zh: '营业时间' },
      aliases: ['hours', 'business hours'],
      optional: true,
      schema: fields.openingHours.default(null),
    },
  };
}

function locationOf({ lat, lng, system }: Partial<Coordinates>): GeoPoint | null {
  if (lat === undefined && lng === undefined) return null;
  if (lat === undefined || lng === undefined)
    throw OneCoordinateMissing(lat === undefined ? 'lat' : 'lng');
  if (!system) throw SystemRequired();
  return GeoPoint.entered({ lat, lng, system });
}

export const toStoreDetails = ({ lat, lng, system, ...fields }: StoreRow): ListedDetails => ({
  ...fields,
  location: locationOf({ lat, lng, system }),
  locationAccuracyMetres: null,
  licencePhotoId: null,
  photoIds: [],
});
