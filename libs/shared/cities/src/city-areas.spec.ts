import { findCityArea } from './city-areas';
import divisions from './divisions.json';

describe("a city's area", () => {
  // The places are model-labelled.
  it.each([
    ['Hangzhou', 'Qiandao Lake', 29.61, 119.04],
    ['上海市', 'Dishui Lake', 30.9, 121.93],
    ['北京', 'Gubeikou', 40.69, 117.16],
    ['重庆', 'Wushan', 31.07, 109.88],
    ['深圳', 'Dapeng', 22.59, 114.48],
    ['丽江', 'Lugu Lake', 27.7, 100.78],
    ['阿勒泰', 'Kanas', 48.7, 87.03],
    ['酒泉', 'Dunhuang', 40.14, 94.66],
    ['义乌', 'its market', 29.33, 120.1],
    ['香港', 'Tai O', 22.25, 113.86],
  ])('of %s takes in %s', (city, _place, lat, lng) => {
    expect(findCityArea(city).contains(lat, lng)).toBe(true);
  });

  it.each([
    ['杭州', 'Shanghai', 31.23, 121.47],
    ['上海', 'Hangzhou', 30.26, 120.17],
    ['深圳', 'Beijing', 39.91, 116.4],
    ['泰州', 'the other Taizhou', 28.66, 121.42],
  ])('of %s leaves out %s', (city, _place, lat, lng) => {
    expect(findCityArea(city).contains(lat, lng)).toBe(false);
  });

  it('is known for every prefecture, and not for a city abroad', () => {
    const names = divisions.flatMap(({ prefectures }) => prefectures.map((it) => it.split('|')[0]));
    expect(names.filter((name) => !findCityArea(name))).toEqual([]);
    expect(findCityArea('Lyon')).toBeUndefined();
  });
});
