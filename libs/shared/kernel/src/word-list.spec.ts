import { listedWordsIn, wordListOf, wordTopics } from './word-list';

const none = Object.fromEntries(wordTopics.map((topic) => [topic, []]));
const simplify = (text) => text.replaceAll('評', '评').replaceAll('現', '现');
const wordList = wordListOf(
  { ...none, paid_praise: ['好评返现'], medical_claim: ['cures'], tobacco: ['香烟'] },
  ['烟火'],
  simplify,
);
const found = (text) => wordList(text).map(({ word }) => word);

describe('the word list', () => {
  it.each(['好评返现', '好 评\u3000返\n现', '好.评*返🧧现', '好\u200b评返现', '到店好評返現十元'])(
    'finds its word in %j',
    (text) => {
      expect(wordList(text)).toEqual([{ word: '好评返现', topic: 'paid_praise' }]);
    },
  );

  it.each(['It CURES colds', 'ｃｕｒｅｓ', 'c u r e s', '这茶cures感冒'])(
    'finds a word in Latin letters in %j',
    (text) => {
      expect(found(text)).toEqual(['cures']);
    },
  );

  it.each(['好评不返现', 'manicures', 'curesome', '飘香烟火气', ''])(
    'finds nothing in %j',
    (text) => {
      expect(found(text)).toEqual([]);
    },
  );

  it('still finds a word that stands beside a harmless phrase', () => {
    expect(found('烟火气，送香烟')).toEqual(['香烟']);
  });

  it('makes no word of two texts, and names each word once in both languages', () => {
    expect(listedWordsIn(wordList, '好评', null, '返现')).toBe(false);
    expect(listedWordsIn(wordList, '香烟', '香烟')).toEqual({
      code: 'listed_words',
      detail: { en: 'Listed words: “香烟” (tobacco).', zh: '含敏感词：“香烟”（烟草）。' },
    });
  });
});
