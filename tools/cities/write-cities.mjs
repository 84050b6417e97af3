// Writes the list of China's cities. It is kept in the repository, so that no process and no page has
// to load the three libraries, and so that an update of one cannot change a stored city's key unseen.
import { areaList } from '@vant/area-data';
import { Converter } from 'opencc-js';
import { writeFileSync } from 'node:fs';
import { pinyin } from 'pinyin-pro';

const PEOPLES =
  '朝鲜|土家|苗|藏|羌|彝|布依|侗|哈尼|壮|傣|白|景颇|傈僳|回|蒙古|柯尔克孜|哈萨克|维吾尔';
const RANK = new RegExp(`(?<=..)(省|市|地区|盟|特别行政区|((${PEOPLES})族?)*自治[州区])$`);

/** Where the usual name in Latin letters is not what the library gives. */
const LATIN_NAMES = {
  陕西: ['Shaanxi'],
  内蒙古: ['Inner Mongolia'],
  西藏: ['Tibet'],
  香港: ['Hong Kong'],
  澳门: ['Macau', 'Macao'],
  西安: ['Xi’an'],
  哈尔滨: ['Harbin'],
  齐齐哈尔: ['Qiqihar'],
  呼和浩特: ['Hohhot'],
  鄂尔多斯: ['Ordos'],
  呼伦贝尔: ['Hulunbuir'],
  乌鲁木齐: ['Urumqi'],
  克拉玛依: ['Karamay'],
  吐鲁番: ['Turpan'],
  喀什: ['Kashgar'],
  拉萨: ['Lhasa'],
  香格里拉: ['Shangri-La'],
  台北: ['Taipei'],
  新北: ['New Taipei'],
  台中: ['Taichung'],
  高雄: ['Kaohsiung'],
  基隆: ['Keelung'],
  新竹: ['Hsinchu'],
  嘉义: ['Chiayi'],
  珲春: ['Hunchun'],
  调兵山: ['Diaobingshan'],
  穆棱: ['Muling'],
  乐陵: ['Laoling'],
  什邡: ['Shifang'],
  都匀: ['Duyun'],
  阿图什: ['Atushi'],
  海南州: ['Hainanzhou'],
  乐清: ['Yueqing'],
  昌都: ['Changdu'],
  六安: ['Lu’an', 'Liu’an'],
};

const traditional = ['tw', 'hk'].map((to) => Converter({ from: 'cn', to }));

/** The short name, the usual name in Latin letters, and then every other spelling. */
function namesOf(official) {
  // The Hainan in Qinghai would be taken for the province.
  const name = official === '海南藏族自治州' ? '海南州' : official.replace(RANK, '');
  const syllables = pinyin(official, { toneType: 'none', type: 'array' }).slice(0, name.length);
  const spelt = syllables.join('').replace(/^./, (it) => it.toUpperCase());
  const latin = [...(LATIN_NAMES[name] ?? []), spelt];
  if (spelt.includes('ü')) latin.push(spelt.replace('ü', 'v'), spelt.replace('ü', 'yu'));
  const chinese = [name, official];
  if (official.endsWith('自治州') && !name.endsWith('州')) chinese.push(`${name}州`);
  const others = traditional.flatMap((convert) => chinese.map((it) => convert(it)));
  return [...new Set([name, ...latin, ...chinese, ...others])];
}

const provinces = Object.entries(areaList.province_list).map(([code, official]) => ({
  prefix: code.slice(0, 2),
  official,
}));
const inProvince = (list, prefix, rank) =>
  Object.entries(list).flatMap(([code, name]) =>
    code.startsWith(prefix) && rank.test(name) ? [name] : [],
  );

const taken = new Set();
function citiesOf(officialNames) {
  const cities = officialNames.map(namesOf).filter(([name]) => !taken.has(name));
  for (const [name] of cities) taken.add(name);
  return cities.map((names) => names.join('|'));
}

// A county-level city that has its prefecture's name, such as 大理, is that prefecture.
const prefectures = provinces.map(({ prefix, official }) =>
  citiesOf(
    official.endsWith('特别行政区')
      ? [official]
      : inProvince(areaList.city_list, prefix, /(市|地区|盟|自治州)$/),
  ),
);
const divisions = provinces.map(({ prefix, official }, index) => ({
  province: namesOf(official).join('|'),
  prefectures: prefectures[index],
  countyLevel: citiesOf(inProvince(areaList.county_list, prefix, /市$/)),
}));

writeFileSync(
  new URL('../../libs/shared/cities/src/divisions.json', import.meta.url),
  `${JSON.stringify(divisions, null, 2)}\n`,
);
