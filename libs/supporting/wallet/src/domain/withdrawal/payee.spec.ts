import { refusedWith } from '@tandian/kernel/testing';
import { Payee } from './payee';

const details = { method: 'alipay', name: '王小满', account: 'man@test.example', bank: null };
const parse = (changes) => Payee.parse({ ...details, ...changes });
const restore = (changes) => Payee.restore({ ...details, ...changes });

describe('an Alipay account', () => {
  describe.each([
    ['Man@Test.Example', 'man@test.example'],
    ['man@test。example', 'man@test.example'],
    ['ｍａｎ＠ｔｅｓｔ．ｅｘａｍｐｌｅ', 'man@test.example'],
    ['man @ test｡ example', 'man@test.example'],
    ['支付宝：man@test.example', 'man@test.example'],
    ['我的支付寶帳號是man@test.example。', 'man@test.example'],
    ['Alipay account: man@test.example,', 'man@test.example'],
    ['alipay man@test.example', 'man@test.example'],
    ['<mailto:man@test.example>', 'man@test.example'],
    ['“man@test.example”', 'man@test.example'],
    ['alipay.man+1@test.example', 'alipay.man+1@test.example'],
    ['139 1234 0000', '13912340000'],
    ['139-1234-0000', '13912340000'],
    ['\u202D+86 13912340000\u202C', '13912340000'],
    ['(+86)13912340000', '13912340000'],
    ['86-13912340000', '13912340000'],
    ['手机号：008613912340000', '13912340000'],
    ['852-91234567', '852-91234567'],
    ['+852 9123 4567', '852-91234567'],
  ])('typed as %j', (account, bare) => {
    it(`is ${bare}`, () => expect(parse({ account }).reveal().account).toBe(bare));

    it('is mended also where it was stored so', () =>
      expect(restore({ account }).mended().reveal().account).toBe(bare));
  });

  it.each([
    '1391234000',
    '139123400000',
    '12025550123',
    '0571-88001234',
    '------',
    '6222020200112233445',
    '139****0000',
    'man@test',
    'man@test,example',
    'man@test..example',
    'Wang Xiaoman man@test.example',
    '王小满man@test.example',
    'man@test.example/13912340000',
  ])('is not %j', (account) => {
    expect(refusedWith(() => parse({ account }))).toBe('invalid_payee_account');
  });

  it.each(['1391234000', 'm****@test.example', '****0000'])(
    'that was stored as %j stays so',
    (account) => {
      expect(restore({ account }).mended().reveal().account).toBe(account);
    },
  );
});

describe("a payee's name", () => {
  it.each([
    '\u202A王小满\u202C',
    '\u200E 王小满 \u200F',
    '王\u200B小\u2060满',
    '\u2068王小满\u2069\uFEFF',
    '王小\u00AD满\uFE0F',
    '\u3164王小满\x7F',
  ])('%j loses its invisible marks, typed or stored', (name) => {
    const bank = { method: 'bank', account: '4111111111111111', bank: '示例\u200B银行' };
    const stored = restore({ ...bank, name }).mended();
    expect([parse({ ...bank, name }).reveal(), stored.reveal()]).toEqual(
      Array(2).fill({ ...bank, name: '王小满', bank: '示例银行' }),
    );
    stored.assertConfirms(parse({ ...bank, bank: '示例银行' }));
  });

  it.each(['阿依古丽·买买提', '𠮷田 花子', 'Zoë O’Neill', '青禾（杭州）有限公司'])(
    '%j is kept',
    (name) => {
      expect(parse({ name }).reveal().name).toBe(name);
    },
  );

  it('has plain spaces in the place of those that only look so', () => {
    expect(parse({ name: 'Ann\u00A0Lee' }).reveal().name).toBe('Ann Lee');
  });

  it('is refused if nothing of it can be seen', () => {
    expect(refusedWith(() => parse({ name: '\u202A\u202C' }))).toBe('invalid_input');
  });
});
