import { layoutOf } from './image-layout';

it.each([
  ['a photo', 4000, 3000, 2560, 1],
  ["one screen of a phone's", 1440, 3200, 2560, 1],
  ['three screens', 1170, 7020, 4320, 1],
  ['a narrow, long screenshot', 600, 9000, 9000, 1],
  ['a panorama', 19_200, 1080, 12_800, 1],
  ['a screenshot too tall for a file', 1080, 30_000, 20_000, 2],
  ['an endless screenshot', 720, 160_000, 32_766, 2],
  ['an endless panorama', 160_000, 720, 16_383, 1],
])(
  '%s of %i by %i is kept at most %i long, in %i columns',
  (_what, width, height, longestSide, columns) => {
    expect(layoutOf({ width, height })).toEqual({ longestSide, columns });
  },
);
