import { refusal } from '@tandian/kernel';

export const DEFAULT_COLOUR = '#1f5aa6';

/** The clients show errors, and buttons that destroy something, in this colour. */
export const DANGER_COLOUR = '#b42318';

/** The darkest of the clients' neutral backgrounds. */
const GREY_WASH = '#f0eae3';
const [WHITE, BLACK] = ['#ffffff', '#000000'];

/** What WCAG's level AA asks of ordinary text. */
const READABLE_CONTRAST = 4.5;
/** A paler colour would have to be darkened until nobody knew it again. */
const LEAST_CONTRAST = 2;
const LEAST_DIFFERENCE = 0.1;

/** The shades that the clients draw with, each as `#rrggbb`. */
export interface Palette {
  /** Readable as text on every background, and as a background of white text. */
  readonly primary: string;
  /** Darker, for what the pointer is over. */
  readonly strong: string;
  /** A pale background. */
  readonly tint: string;
  /** For decoration that carries no text. */
  readonly soft: string;
}

type Triple = readonly [number, number, number];

const mapped = ([a, b, c]: Triple, map: (value: number, index: 0 | 1 | 2) => number): Triple => [
  map(a, 0),
  map(b, 1),
  map(c, 2),
];

const weighted = ([a, b, c]: Triple, [x, y, z]: Triple): number => a * x + b * y + c * z;

const channelsOf = (colour: string): Triple =>
  mapped([1, 3, 5], (start) => parseInt(colour.slice(start, start + 2), 16));

const linearOf = (colour: string): Triple =>
  mapped(channelsOf(colour), (channel) => {
    const share = channel / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });

function mix(colour: string, other: string, shareOfOther: number): string {
  const target = channelsOf(other);
  const mixed = mapped(channelsOf(colour), (it, index) => it + (target[index] - it) * shareOfOther);
  return `#${mixed.map((it) => Math.round(it).toString(16).padStart(2, '0')).join('')}`;
}

/** WCAG's ratio, from 1 for equal colours to 21 for black on white. */
export function contrastOf(one: string, other: string): number {
  const lights = [one, other].map((it) => weighted(linearOf(it), [0.2126, 0.7152, 0.0722]) + 0.05);
  return Math.max(...lights) / Math.min(...lights);
}

/** In the Oklab colour space, equal distances look about equally different. */
function oklabOf(colour: string): Triple {
  const light = linearOf(colour);
  const cones: Triple = [
    Math.cbrt(weighted(light, [0.4122, 0.5363, 0.0514])),
    Math.cbrt(weighted(light, [0.2119, 0.6807, 0.1074])),
    Math.cbrt(weighted(light, [0.0883, 0.2817, 0.63])),
  ];
  return [
    weighted(cones, [0.2105, 0.7936, -0.0041]),
    weighted(cones, [1.978, -2.4286, 0.4506]),
    weighted(cones, [0.0259, 0.7828, -0.8087]),
  ];
}

/** Lightness counts half, because a darker red still reads as a warning. */
function differenceOf(one: string, other: string): number {
  const target = oklabOf(other);
  const [lightness, ...hue] = mapped(oklabOf(one), (it, index) => it - target[index]);
  return Math.hypot(lightness / 2, ...hue);
}

/** Darkens the colour no more than text needs. */
export function paletteOf(colour: string): Palette {
  const tint = mix(colour, WHITE, 0.9);
  const isReadable = (shade: string): boolean =>
    [tint, GREY_WASH].every((background) => contrastOf(shade, background) >= READABLE_CONTRAST);
  let primary = colour;
  for (let black = 0.02; !isReadable(primary); black += 0.02) primary = mix(colour, BLACK, black);
  return { primary, strong: mix(primary, BLACK, 0.25), tint, soft: mix(colour, WHITE, 0.78) };
}

export const NotAColour = refusal('not_a_colour', 'invalid', () => ({
  en: 'Write the colour as # and six hexadecimal digits, such as #1f5aa6.',
  zh: '颜色须写成 # 加六位十六进制数，例如 #1f5aa6。',
  field: 'colour',
}));

export const ColourTooPale = refusal('colour_too_pale', 'invalid', () => ({
  en: 'This colour is too pale for buttons and links. Choose a darker one.',
  zh: '这个颜色太浅，按钮和链接会看不清，请选深一些的颜色。',
  field: 'colour',
}));

export const ColourLikeDanger = refusal('colour_like_danger', 'invalid', () => ({
  en: 'This colour is too like the red of errors and dangerous actions. Choose another.',
  zh: '这个颜色与表示错误和危险操作的红色太接近，请换一个颜色。',
  field: 'colour',
}));

export function parseColour(typed: string): string {
  const colour = typed.toLowerCase();
  if (!/^#[\da-f]{6}$/.test(colour)) throw NotAColour();
  if (contrastOf(colour, WHITE) < LEAST_CONTRAST) throw ColourTooPale();
  if (differenceOf(paletteOf(colour).primary, DANGER_COLOUR) < LEAST_DIFFERENCE)
    throw ColourLikeDanger();
  return colour;
}
