const segmenter = new Intl.Segmenter('zh', { granularity: 'word' });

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
  for (const { segment } of segmenter.segment(text)) {
    pending += segment;
    if ([...pending].length < 2) continue;
    words.push(pending);
    pending = '';
  }
  return [...words.slice(0, -1), `${words.at(-1)}${pending}`];
}
