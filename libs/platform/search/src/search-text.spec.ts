import fc from 'fast-check';
import { fold } from './fold';
import { searchIndex } from './search-index';
import { searchWords } from './search-text';

const index = searchIndex('store.store', {
  name: 'name',
  note: 'text',
  city: 'city',
  category: 'category',
});

/** Does what the database does with the columns. */
function finds(search, record) {
  const { searchText, searchKeys } = index.columnsOf({ category: 'other', ...record });
  return searchWords(search).every(
    ({ keys, folded }) =>
      keys.every((key) => searchKeys.includes(key)) && searchText.includes(folded),
  );
}

describe('a search', () => {
  it.each([
    [
      '云记烧鹅（湖滨店）',
      [
        '云记烧鹅(湖滨店)',
        '云记烧鹅·湖滨店',
        '云记烧鹅湖滨店',
        '湖滨 云记',
        '云记，湖滨',
        '云\u200b记',
        '\u202a烧鹅\u202c',
        '鹅',
      ],
    ],
    ['ＱＱ星ＫＴＶ', ['ktv', 'qq星', 'Ｑq 星']],
    ["Molly's", ['Molly’s', 'mollys', 'Mollyʼs', 'MOLLY`S']],
    ['Café Lumière', ['cafe', 'CAFÉ', 'cafe\u0301', 'lumiere café', 'CafeLumiere']],
    [
      'Straße Smørrebrød Łódź İstanbul Phở Đà',
      ['strasse', 'smorrebrod', 'lodz', 'istanbul', 'pho da'],
    ],
    ['ΟΔΟΣ Пельмени', ['οδός', 'ПЕЛЬМЕНИ']],
    ['7-Eleven', ['7eleven', '7–eleven', '７ eleven']],
    ['ｶﾌｪ 한식당', ['カフェ', '식당']],
    ['寿司🍣', ['🍣', '壽司']],
    ['100% 纯', ['100', '%', '％']],
  ])('finds %s however it is typed', (note, searches) => {
    expect(searches.filter((it) => !finds(it, { note }))).toEqual([]);
  });

  it.each([
    ['雲記燒鵝', '云记烧鹅'],
    ['乾拌麵', '干拌面'],
    ['髮廊裏', '发廊里'],
    ['衞生臺', '卫生台'],
    ['什麼', '什么'],
  ])('takes %s and %s for the same', (traditional, simplified) => {
    expect([
      finds(traditional, { note: simplified }),
      finds(simplified, { note: traditional }),
    ]).toEqual([true, true]);
  });

  it.each([
    ['云记烧鹅（湖滨店）', ['yunji', 'yjse', 'Yun Ji', 'shāo é', 'YJSEHBD', 'yjse 湖滨']],
    ['重慶火鍋', ['chongqing', 'cqhg']],
    ['曾记绿茶', ['zengji', 'lvcha', 'lucha', 'lücha']],
    ['ＱＱ星ＫＴＶ', ['qqxingktv', 'qqxktv']],
  ])('finds the name %s by its pinyin', (name, searches) => {
    expect(searches.filter((it) => !finds(it, { name }))).toEqual([]);
  });

  it('finds a category and a city by their names in both languages', () => {
    const record = { category: 'food', city: 'Hangzhou' };
    expect(['美食', 'Food', '杭州', '杭州市 美食', '丽人'].map((it) => finds(it, record))).toEqual([
      true,
      true,
      true,
      true,
      false,
    ]);
  });

  it.each(['杭州火锅', '火鍋杭州', '云记湖滨店', '杭州云记美食'])(
    'finds the words of %s, typed without spaces',
    (search) => {
      expect(finds(search, { name: '云记火锅（湖滨店）', city: '杭州', category: 'food' })).toBe(
        true,
      );
    },
  );

  it.each(['云记 西溪', '云记西溪', '鹅烧', '鹅湖', '烧鹅湖', 'hubin', '%', '_', '🍣'])(
    'does not find what lacks %s',
    (search) => {
      expect(finds(search, { name: '云记烧鹅', note: '湖滨' })).toBe(false);
    },
  );
});

describe('folding', () => {
  const seeded = { seed: 18, numRuns: 400 };
  const han = fc.integer({ min: 0x4e00, max: 0x9fff }).map((it) => String.fromCodePoint(it));
  const early = fc.integer({ min: 1, max: 0x33ff }).map((it) => String.fromCodePoint(it));
  const any = fc.string({ unit: 'binary', minLength: 1, maxLength: 1 });
  const characters = fc.array(fc.oneof(han, early, any, fc.constantFrom(..." -'%aß")), {
    maxLength: 20,
  });

  it('changes nothing the second time', () => {
    fc.assert(
      fc.property(characters, (text) => {
        expect(fold(fold(text.join('')))).toBe(fold(text.join('')));
      }),
      seeded,
    );
  });

  it('lets any text be found by itself, and by any part of itself', () => {
    fc.assert(
      fc.property(characters, fc.nat(20), fc.nat(20), (text, start, length) => {
        const record = { note: text.join('') };
        expect(finds(record.note, record)).toBe(true);
        expect(finds(text.slice(start, start + length).join(''), record)).toBe(true);
      }),
      seeded,
    );
  });
});
