import { cityKey, findCity, suggestCities } from './cities';
import divisions from './divisions.json';

describe('a typed city', () => {
  it.each([
    [
      '杭州',
      [
        '杭州市',
        ' 杭 州 ',
        'Hangzhou',
        'HANG ZHOU',
        'Hángzhōu Shì',
        'Hangzhou City',
        'ｈａｎｇｚｈｏｕ',
        '\u202a杭州\u202c',
      ],
    ],
    [
      '杭州',
      [
        '浙江省杭州市',
        '浙江 杭州',
        '中国浙江杭州',
        'Hangzhou, Zhejiang Province, China',
        '杭州市西湖区',
      ],
    ],
    ['广州', ['廣州', '廣東省廣州市', 'Guangzhou']],
    ['北京', ['北京市', 'Beijing', '北京市北京市', '北京市朝阳区']],
    ['西安', ["Xi'an", 'Xian', 'Xi’an, Shaanxi']],
    ['重庆', ['Chongqing', '重慶市']],
    ['厦门', ['Xiamen']],
    ['长沙', ['Changsha']],
    ['黄石', ['Huangshi', 'Huangshi Shi']],
    ['吕梁', ['Lüliang', 'Lvliang', 'Luliang', 'Lyuliang']],
    ['乌鲁木齐', ['Ürümqi', 'Wulumuqi', '新疆维吾尔自治区乌鲁木齐市']],
    ['呼和浩特', ['Hohhot', '内蒙古呼和浩特']],
    ['大理', ['大理市', '大理州', '大理白族自治州', 'Dali']],
    ['义乌', ['义乌市', 'Yiwu']],
    ['芒市', ['芒市', 'Mangshi']],
    ['香港', ['Hong Kong', '香港特别行政区']],
    ['台北', ['臺北市', 'Taipei']],
  ])('is %s, however it is spelled', (name, spellings) => {
    expect(spellings.map((it) => findCity(it)?.name)).toEqual(spellings.map(() => name));
  });

  it('is the first of two that sound alike, unless its province is given', () => {
    expect(['Suzhou', 'Suzhou, Anhui', 'Fuzhou', 'Jiangxi Fuzhou'].map(cityKey)).toEqual([
      '苏州',
      '宿州',
      '福州',
      '抚州',
    ]);
  });

  it.each(['浙江', '海南', '江苏杭州', 'Lyon', '市', ''])('is not guessed from “%s”', (typed) => {
    expect(findCity(typed)).toBeUndefined();
  });

  it('is compared without case, accents and 市 where it is not listed', () => {
    expect(cityKey('Saint-Étienne')).toBe(cityKey('saint etienne'));
    expect(cityKey('横浜市')).toBe(cityKey('横浜'));
    expect(cityKey('Lyon')).not.toBe(cityKey('Lille'));
    expect(cityKey('?')).not.toBe(cityKey('-'));
  });

  it('is found by each Chinese spelling in the list, and by each other one with its province', () => {
    const lost = divisions.flatMap(({ province, prefectures, countyLevel }) =>
      [...prefectures, ...countyLevel].flatMap((line) => {
        const names = line.split('|');
        return names
          .map((it) => (/^[A-Z]/.test(it) ? `${it}, ${province.split('|')[1]}` : it))
          .filter((it) => cityKey(it) !== names[0]);
      }),
    );
    expect(lost).toEqual([]);
  });
});

describe('the picker', () => {
  const names = (typed) => suggestCities(typed, 4).map(({ name }) => name);

  it('offers the cities that start with what was typed', () => {
    expect([names('杭'), names('hangz'), names('浙江省杭州市')]).toEqual([
      ['杭州'],
      ['杭州'],
      ['杭州'],
    ]);
    expect(names('taizhou')).toEqual(['泰州', '台州']);
    expect(names('h')).toHaveLength(4);
    expect([names(''), names('Lyon')]).toEqual([[], []]);
  });
});
