import type { Wording } from './language';
import { type Signal, signal } from './signal';

export const wordTopics = [
  'paid_praise',
  'hidden_ad',
  'medical_claim',
  'tobacco',
  'off_platform',
] as const;
export type WordTopic = (typeof wordTopics)[number];

interface ListedWord {
  readonly word: string;
  readonly topic: WordTopic;
}

/** Finds the operator's listed words in a text. */
export type WordList = (text: string) => ListedWord[];

const topicNames: Record<WordTopic, Wording> = {
  paid_praise: { en: 'paid praise', zh: '有偿好评' },
  hidden_ad: { en: 'hiding the advertisement', zh: '隐瞒广告' },
  medical_claim: { en: 'a medical claim', zh: '宣称疗效' },
  tobacco: { en: 'tobacco', zh: '烟草' },
  off_platform: { en: 'a deal off the platform', zh: '私下交易' },
};

/** Spaces, punctuation, symbols and invisible marks, which do not keep a reader from seeing a word. */
const FILLER = '[^\\p{L}\\p{N}]*';

const withoutFiller = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');

/** A word in Latin letters must stand alone, so that "cures" is not found in "manicures". */
function patternOf(word: string): RegExp {
  const characters = [...withoutFiller(word)];
  const [before, after] = [
    /^[a-z]/.test(word) ? '(?<![a-z])' : '',
    /[a-z]$/.test(word) ? '(?![a-z])' : '',
  ];
  return new RegExp(before + characters.join(FILLER) + after, 'gu');
}

/** A pattern takes milliseconds to compile, so it is made only for a text that has the word's letters. */
function finderOf(word: string): (text: string, itsLetters: string) => boolean {
  const letters = withoutFiller(word);
  let pattern: RegExp | undefined;
  return (text, itsLetters) =>
    itsLetters.includes(letters) && text.search((pattern ??= patternOf(word))) >= 0;
}

/** A listed word that is part of a `harmless` phrase does not count. `simplify` gives simplified Chinese. */
export function wordListOf(
  words: Readonly<Record<WordTopic, readonly string[]>>,
  harmless: readonly string[],
  simplify: (text: string) => string,
): WordList {
  const fold = (text: string): string => simplify(text.normalize('NFKC').toLowerCase());
  const listed = wordTopics.flatMap((topic) =>
    words[topic].map((word) => ({ word, topic, isIn: finderOf(fold(word)) })),
  );
  const exceptions = harmless.map(fold);
  return (text) => {
    const rest = exceptions.reduce((it, phrase) => it.replaceAll(phrase, '0'), fold(text));
    const letters = withoutFiller(rest);
    return listed
      .filter(({ isIn }) => isIn(rest, letters))
      .map(({ word, topic }) => ({ word, topic }));
  };
}

/** Each text is searched by itself, so that no word is made of the end of one and the start of the next. */
export function listedWordsIn(
  wordList: WordList,
  ...texts: (string | null | undefined)[]
): Signal | false {
  const found = [
    ...new Map(
      texts.flatMap((text) => (text ? wordList(text) : [])).map((it) => [it.word, it]),
    ).values(),
  ];
  return (
    found.length > 0 &&
    signal(
      'listed_words',
      `Listed words: ${found.map(({ word, topic }) => `“${word}” (${topicNames[topic].en})`).join(', ')}.`,
      `含敏感词：${found.map(({ word, topic }) => `“${word}”（${topicNames[topic].zh}）`).join('、')}。`,
    )
  );
}
