import type { Category } from '@tandian/kernel';
import type { Business } from './catalogue';

const GOLDEN_ANGLE = 137.5;

/** What stands in the shop's window. Shapes only: a server may have no fonts. */
const signs: Partial<Record<Category, string>> = {
  food: '<path d="M-52 0h104a52 46 0 0 1-104 0z"/><path d="M-22-14q-10-14 0-26t0-26M4-14q-10-14 0-26t0-26M30-14q-10-14 0-26t0-26" fill="none" stroke-width="7"/>',
  drinks:
    '<path d="M-42-34h72v46a36 36 0 0 1-72 0z"/><path d="M30-20h8a19 19 0 0 1 0 38h-10" fill="none" stroke-width="8"/>',
  beauty: '<path d="M0-56l15 41 41 15-41 15-15 41-15-41-41-15 41-15z"/>',
  fitness: '<path d="M-58 44l40-88 24 44 14-20 38 64z"/>',
  pets: '<path d="M-42-46l26 20h32l26-20v56a42 36 0 0 1-84 0z"/>',
  retail: '<path d="M-4-28q-24-16-52-8v68q28-8 52 8zM4-28q24-16 52-8v68q-28-8-52 8z"/>',
  hotel: '<path d="M14-50a50 50 0 1 0 36 66 40 40 0 0 1-36-66z"/>',
};
const vase = '<path d="M-18-50h36v18q28 16 24 48t-22 34h-40q-18-2-22-34t24-48z"/>';

async function toPng(svg: string): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  return sharp(Buffer.from(svg)).png({ compressionLevel: 1 }).toBuffer();
}

export function storefront({ category, hue: base }: Business, variant: number): Promise<Buffer> {
  const colour = (lightness: number, turn = 0): string =>
    `hsl(${(base + variant * 9 + turn) % 360},62%,${lightness}%)`;
  const stripes = Array.from(
    { length: 10 },
    (_, index) =>
      `<path d="M${80 + index * 48} 120h48v52a24 24 0 0 1-48 0z" fill="${index % 2 ? '#fff8f0' : colour(48)}"/>`,
  );
  return toPng(`<svg xmlns="http://www.w3.org/2000/svg" width="640" height="480">
    <rect width="640" height="480" fill="${colour(88, 20)}"/><circle cx="${70 + variant * 160}" cy="56" r="34" fill="#fff8f0"/>
    <rect x="100" y="76" width="440" height="344" rx="10" fill="${colour(74)}"/><rect x="230" y="90" width="180" height="18" rx="9" fill="#fff8f0"/>
    <rect x="130" y="220" width="250" height="160" rx="10" fill="#fff8f0"/><rect x="410" y="220" width="100" height="200" rx="10" fill="${colour(32)}"/>
    <circle cx="428" cy="326" r="6" fill="#fff8f0"/>${stripes.join('')}
    <g transform="translate(255 304)" fill="${colour(44)}" stroke="${colour(44)}" stroke-linecap="round" stroke-linejoin="round">${signs[category] ?? vase}</g>
    <circle cx="580" cy="340" r="42" fill="hsl(140,34%,48%)"/><rect x="574" y="360" width="12" height="60" fill="hsl(25,34%,34%)"/>
    <rect y="420" width="640" height="60" fill="${colour(26)}"/></svg>`);
}

export function avatar(index: number): Promise<Buffer> {
  const hue = Math.round(index * GOLDEN_ANGLE) % 360;
  return toPng(`<svg xmlns="http://www.w3.org/2000/svg" width="128" height="128"><rect width="128" height="128" fill="hsl(${hue},60%,84%)"/>
    <g fill="hsl(${hue},50%,42%)"><circle cx="64" cy="52" r="24"/><circle cx="64" cy="128" r="44"/></g></svg>`);
}

export function certificate(): Promise<Buffer> {
  const lines = [150, 190, 230, 270].map(
    (y) => `<rect x="70" y="${y}" width="${500 - y}" height="12" rx="6" fill="#c9bda6"/>`,
  );
  return toPng(`<svg xmlns="http://www.w3.org/2000/svg" width="560" height="400"><rect width="560" height="400" fill="#fdf8ea"/>
    <rect x="20" y="20" width="520" height="360" fill="none" stroke="#b08d4a" stroke-width="6"/><rect x="180" y="66" width="200" height="30" rx="6" fill="#b08d4a"/>
    ${lines.join('')}<circle cx="440" cy="300" r="46" fill="none" stroke="#c0392b" stroke-width="7"/></svg>`);
}

/** A platform's page of statistics, as an influencer might capture it. */
export function statistics(): Promise<Buffer> {
  const bars = [60, 150, 240, 200, 130, 90, 70].map(
    (height, day) =>
      `<rect x="${50 + day * 56}" y="${400 - height}" width="36" height="${height}" rx="6" fill="#e0566b"/>`,
  );
  return toPng(`<svg xmlns="http://www.w3.org/2000/svg" width="480" height="480"><rect width="480" height="480" fill="#f6f6f8"/>
    <rect x="50" y="50" width="200" height="26" rx="8" fill="#444"/><rect x="50" y="96" width="120" height="14" rx="7" fill="#bbb"/>${bars.join('')}</svg>`);
}
