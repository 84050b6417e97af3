import { chineseWordsIn } from './chinese';
import { fold } from './fold';

/** A word of a search. A record has it if it has these keys, and the word is in its text. */
export interface SearchWord {
  readonly typed: string;
  readonly folded: string;
  readonly keys: number[];
}

const MAX_WORDS = 8;
/** Spaces and punctuation, but for what stands within a name, a number or an address: Molly's, 7-11, a@b.cn. */
const BETWEEN_WORDS = /(?:(?!['’.@&_\p{Pd}])[\s\p{P}])+/u;

/** So that a search for nothing but `%` or `+` finds the records that have it. */
const signsIn = (text: string): string[] => [
  ...new Set(text.normalize('NFKC').match(/[\p{P}\p{S}]/gu)),
];

/** One line for each field, so that no word is made of the end of one and the start of the next. */
export function searchTextOf(fields: readonly (string | null | undefined)[]): string {
  const lines = fields.map((field) => [fold(field ?? ''), ...signsIn(field ?? '')].join(' '));
  return [...new Set(lines)].join('\n');
}

const keyOf = (run: readonly string[]): number =>
  run.reduce(
    (key, character) => (key * 65_599 + (character.codePointAt(0) ?? 0)) % 2_147_483_647,
    0,
  );

/**
 * Chinese has no spaces and many words of one or two characters, which a trigram index cannot find. So
 * a text has a key for each run of one, two and three characters.
 */
export function runsIn(searchText: string): string[] {
  const runs = new Set<string>();
  for (const characters of searchText.split(/[ \n]/).map((it) => [...it]))
    for (const start of characters.keys())
      for (const length of [1, 2, 3]) runs.add(characters.slice(start, start + length).join(''));
  return [...runs];
}

export const searchKeysOf = (searchText: string): number[] =>
  runsIn(searchText).map((run) => keyOf([...run]));

/** More keys would make the planner think a common word rare, as it takes them for independent. */
function wordOf(typed: string, folded: string): SearchWord {
  const characters = [...folded];
  const runs = [characters.slice(0, 3), ...(characters.length >= 6 ? [characters.slice(-3)] : [])];
  return { typed, folded, keys: runs.map(keyOf) };
}

export function searchWords(search = ''): SearchWord[] {
  const words = search
    .normalize('NFKC')
    .split(BETWEEN_WORDS)
    .map((typed) => wordOf(typed, fold(typed)))
    .filter(({ folded }) => folded);
  return (words.length > 0 ? words : signsIn(search).map((sign) => wordOf(sign, sign)))
    .slice(0, MAX_WORDS)
    .flatMap((word) => {
      const parts = chineseWordsIn(word.folded);
      return parts.length > 1 ? parts.map((part) => wordOf(part, part)) : word;
    });
}
