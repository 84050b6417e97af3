import { Converter } from 'opencc-js/t2cn';
import { createRequire } from 'node:module';
import type * as PinyinPro from 'pinyin-pro';

function lazy<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

const fromTaiwan = lazy(() => Converter({ from: 'tw', to: 'cn' }));
const fromHongKong = lazy(() => Converter({ from: 'hk', to: 'cn' }));
/** Its tables are large, and a process that saves no store's name never needs them. */
const pinyinPro = lazy(() => createRequire(__filename)('pinyin-pro') as typeof PinyinPro);
const segmenter = lazy(() => new Intl.Segmenter('zh', { granularity: 'word' }));

export const HAN = /\p{Script=Han}/u;

/** Goes by phrases, so a character may come out differently beside others. */
export const toSimplified = (text: string): string => (HAN.test(text) ? fromTaiwan()(text) : text);

/** One form for all of a character's variants, whatever stands beside it. It is for comparing, not for showing. */
export function plainestForm(character: string): string {
  const simpler = fromTaiwan()(fromHongKong()(character));
  return simpler === character ? character : plainestForm(simpler);
}

/**
 * A name in pinyin and by its initials. Many shops are named after a family, and a surname such as 曾 or 单
 * has a reading of its own, so that reading is given too.
 */
export function pinyinOf(name: string): string[] {
  if (!HAN.test(name)) return [];
  return (['off', 'head'] as const).flatMap((surname) => {
    const parts = pinyinPro().pinyin(fromHongKong()(name), {
      type: 'all',
      toneType: 'none',
      nonZh: 'consecutive',
      surname,
    });
    const spelt = parts.map(({ isZh, pinyin, origin }) => (isZh ? pinyin : origin)).join('');
    const initials = parts.map(({ isZh, first, origin }) => (isZh ? first : origin)).join('');
    return [spelt, spelt.replaceAll('ü', 'v'), initials];
  });
}

/** Anything shorter is one word, and anything longer was pasted from the record that it is to find. */
const SEVERAL_WORDS = /^\p{Script=Han}{4,10}$/u;

/**
 * People type 杭州火锅 without a space. Names are in no dictionary and fall apart into single characters,
 * which would match too much, so each of those joins its neighbour.
 */
export function chineseWordsIn(text: string): string[] {
  if (!SEVERAL_WORDS.test(text)) return [text];
  const words: string[] = [];
  let pending = '';
  for (const { segment } of segmenter().segment(text)) {
    pending += segment;
    if ([...pending].length < 2) continue;
    words.push(pending);
    pending = '';
  }
  return [...words.slice(0, -1), `${words.at(-1)}${pending}`];
}
