type Outline = readonly (readonly [lng: number, lat: number])[];
type Area = (lat: number, lng: number) => boolean;

/**
 * A rough outline, as longitude and latitude, of where Chinese maps shift their coordinates. It errs
 * outward, so that China's border towns are inside; a foreign town just across the border may be too.
 */
// prettier-ignore
const CHINA: Outline = [
  [73.3, 39.6], [74.8, 40.8], [78, 41.6], [80, 42.3], [79.7, 45.1], [82, 45.8], [82.8, 47.4],
  [85.3, 47.4], [86.8, 49.3], [88, 49.3], [91.2, 47], [91.3, 45.5], [95.5, 44.5], [96.6, 43],
  [101, 42.9], [105, 42], [109.5, 42.7], [111.2, 43.7], [111.5, 45.3], [114, 45.4], [117.3, 46.8],
  [115.3, 47.8], [116.6, 50], [119, 50.4], [120, 53], [123.5, 53.7], [126.2, 52.9], [127.7, 50.3],
  [130.8, 49], [131.2, 47.9], [134.9, 48.5], [134.3, 46.8], [133.2, 44.9], [131.5, 44.7],
  [131.3, 42.8], [130.6, 42.3], [129.4, 42.2], [128.3, 41.3], [126.8, 41.4], [124.4, 39.7],
  [123.5, 37], [123.3, 30], [122.3, 24.5], [121.5, 21.5], [117, 20], [113, 15.6], [111, 15.6],
  [108.2, 18.2], [107.9, 21.4], [106.6, 21.9], [106.4, 22.7], [105.3, 23], [103.9, 22.4],
  [102, 22.2], [101.8, 21], [100, 21.3], [99, 22], [98.6, 23.8], [97.4, 23.7], [97.4, 25],
  [98.4, 26], [98, 27.8], [96.3, 28.2], [92, 27.6], [88.9, 27.2], [88, 27.8], [85.9, 27.85],
  [81, 29.9], [78.6, 31.2], [78.2, 34.5], [75.7, 36.2], [74.3, 37],
];

/** Hong Kong, Macau, Taiwan and Kinmen. Along a land border these are good to some hundred metres. */
// prettier-ignore
const BESIDE_THE_MAINLAND: readonly Outline[] = [
  [
    [113.82, 22.15], [113.82, 22.3], [113.87, 22.42], [113.95, 22.46], [114.03, 22.5], [114.06, 22.51],
    [114.085, 22.527], [114.115, 22.527], [114.145, 22.54], [114.165, 22.558], [114.225, 22.542],
    [114.26, 22.555], [114.45, 22.555], [114.5, 22.15],
  ],
  [
    [113.528, 22.18], [113.536, 22.2], [113.535, 22.211], [113.55, 22.214], [113.565, 22.212],
    [113.6, 22.17], [113.6, 22.105], [113.551, 22.105], [113.551, 22.145], [113.538, 22.155],
  ],
  [[119.3, 23.2], [119.3, 23.9], [121, 25.4], [122.3, 25.4], [122.3, 21.5], [120.3, 21.5]],
  [[118.21, 24.38], [118.21, 24.46], [118.4, 24.535], [118.5, 24.5], [118.5, 24.38]],
];

/** Counts the edges that a line drawn due east crosses. */
function areaWithin(outline: Outline): Area {
  const edges = outline.map(([fromLng, fromLat], index) => {
    const [toLng, toLat] = outline.at(index - 1) ?? [fromLng, fromLat];
    return { fromLng, fromLat, toLat, slope: (toLng - fromLng) / (toLat - fromLat) };
  });
  return (lat, lng) => {
    const crossed = edges.filter(
      ({ fromLng, fromLat, toLat, slope }) =>
        fromLat > lat !== toLat > lat && lng < fromLng + (lat - fromLat) * slope,
    );
    return crossed.length % 2 === 1;
  };
}

export const isInOffsetArea: Area = areaWithin(CHINA);

const besideTheMainland = BESIDE_THE_MAINLAND.map(areaWithin);

/** Where foreign maps, such as Google's, shift their coordinates too. */
export const isInMainlandChina: Area = (lat, lng) =>
  isInOffsetArea(lat, lng) && !besideTheMainland.some((contains) => contains(lat, lng));
