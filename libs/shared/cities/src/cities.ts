import divisions from './divisions.json';

export interface City {
  /** Short and in simplified characters, such as 杭州. No two cities have the same. */
  readonly name: string;
  readonly latinName: string;
  readonly province: string;
}

const compact = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

interface Entry {
  readonly city: City;
  readonly spellings: readonly string[];
  readonly provinceSpellings: readonly string[];
}

/** Prefectures come before county-level cities, and each by its official code. Of two that sound alike, the first wins. */
const entries: readonly Entry[] = (['prefectures', 'countyLevel'] as const).flatMap((level) =>
  divisions.flatMap((division) => {
    const province = division.province.split('|');
    const provinceSpellings = province.map(compact);
    return division[level].map((line) => {
      const names = line.split('|');
      const [name = '', latinName = ''] = names;
      const city = { name, latinName, province: province[0] ?? '' };
      return { city, spellings: names.map(compact), provinceSpellings };
    });
  }),
);

const bySpelling = new Map<string, Entry[]>();
for (const entry of entries)
  for (const spelling of entry.spellings)
    bySpelling.set(spelling, [...(bySpelling.get(spelling) ?? []), entry]);

const spelledAs = (text: string): Entry[] =>
  bySpelling.get(text) ?? bySpelling.get(text.replace(/(市|shi|city)$/, '')) ?? [];

/** The city with its province before it, as in Chinese, or after it, as in English. */
function withProvince(text: string): Entry | undefined {
  for (let cut = 2; cut <= text.length - 2; cut++) {
    const [head, tail] = [text.slice(0, cut), text.slice(cut)];
    for (const [city, province] of [
      [tail, head],
      [head, tail],
    ] as const) {
      const entry = spelledAs(city).find(({ provinceSpellings }) =>
        provinceSpellings.includes(province.replace(/(sheng|province)$/, '')),
      );
      if (entry) return entry;
    }
  }
  return undefined;
}

/** The city in China that a typed name means. A country, a province or a district may stand beside it. */
export function findCity(typed: string): City | undefined {
  const text = compact(typed)
    .replace(/^中[国國]|china$/g, '')
    .replace(/(?<=..市)[^市]+[区區]$/, '');
  return (spelledAs(text)[0] ?? withProvince(text))?.city;
}

/** The form in which cities are compared. It is the same for 杭州, 杭州市 and Hangzhou, and for Liège and LIEGE. */
export const cityKey = (typed: string): string =>
  findCity(typed)?.name ?? (compact(typed).replace(/(?<=..)市$/, '') || typed);

/** For a picker: the city that the text means, then those with a spelling that starts with it. */
export function suggestCities(typed: string, limit: number): City[] {
  const [text, meant] = [compact(typed), findCity(typed)];
  const starting = entries
    .filter(({ spellings }) => text && spellings.some((it) => it.startsWith(text)))
    .map(({ city }) => city);
  return [...new Set(meant ? [meant, ...starting] : starting)].slice(0, limit);
}
