import { plainText, refusal, type Wording } from '@tandian/kernel';
import { columnLetters, type SheetRow, UnreadableFile } from './sheet';
import { simplified } from './simplified';

export interface Heading {
  /** As the template has it. */
  readonly title: Wording;
  /** What else people call it. */
  readonly aliases?: readonly string[];
  readonly optional?: boolean;
}

export type Headings = Readonly<Record<string, Heading>>;

/** The places, from 0, at which a row names each column. */
export type Places = ReadonlyMap<string, readonly number[]>;

export interface Header extends SheetRow {
  readonly places: Places;
}

export const MissingColumns = refusal(
  'missing_columns',
  'invalid',
  (titles: readonly Wording[]) => ({
    en: `The header row lacks these columns: ${titles.map(({ en }) => en).join(', ')}. The template has them all.`,
    zh: `表头缺少以下列：${titles.map(({ zh }) => zh).join('、')}。可下载模板对照。`,
  }),
);

const MAX_HEADING_LENGTH = 100;

/** `*Store_Name (required):` and `store name` are one heading. */
const spellingOf = (heading: string): string =>
  plainText(heading.slice(0, MAX_HEADING_LENGTH))
    .toLowerCase()
    .replace(/\([^()]*\)|[^\p{L}\p{N}]/gu, '');

export const namesOf = ({ title, aliases = [] }: Heading): string[] => [
  title.en,
  title.zh,
  ...aliases,
];

export function headerReader(headings: Headings): (cells: SheetRow['cells']) => Places {
  const fields = new Map(
    Object.entries(headings).flatMap(([field, heading]) =>
      [field, ...namesOf(heading)].map((name) => [spellingOf(name), field] as const),
    ),
  );
  // Converting is slow, and keeps a text's length, so it is tried only where it could give a known heading.
  const lengths = new Set(
    [...fields.keys()].filter((it) => /\p{Script=Han}/u.test(it)).map((it) => it.length),
  );
  const fieldOf = (spelling: string): string | undefined =>
    fields.get(spelling) ??
    (lengths.has(spelling.length) ? fields.get(simplified(spelling)) : undefined);
  return (cells) => {
    const places = new Map<string, number[]>();
    cells.forEach((cell, place) => {
      const field = cell && fieldOf(spellingOf(cell.text));
      if (!field) return;
      const known = places.get(field) ?? [];
      known.push(place);
      places.set(field, known);
    });
    return places;
  };
}

export const missingFrom = (places: Places, headings: Headings): Wording[] =>
  Object.entries(headings)
    .filter(([field, { optional }]) => !optional && !places.has(field))
    .map(([, { title }]) => title);

export function assertEachColumnOnce(places: Places, headings: Headings): void {
  for (const [field, { title }] of Object.entries(headings)) {
    const letters = (places.get(field) ?? []).map(columnLetters);
    if (letters.length < 2) continue;
    throw UnreadableFile({
      en: `Columns ${letters.join(' and ')} are duplicates: each could be "${title.en}". Rename or delete all but one.`,
      zh: `${letters.join('、')} 列都可能是“${title.zh}”，请只保留一列，其余改名或删除。`,
    });
  }
}
