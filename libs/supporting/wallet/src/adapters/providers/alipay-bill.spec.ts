import { Money } from '@tandian/kernel';
import { billText, billZip, gbkZip } from '../../testing/alipay-bills';
import { readAlipayBill } from './alipay-bill';

const DATE = '2030-01-05';
const cny = (amount) => Money.of(amount, 'CNY');
const order = '0190a1b2c3d47e5f8a6b7c8d9e0f1a2b';
const payment = { trade: '2030001', order, amount: '19.90', fee: '-0.12' };
const refund = { ...payment, type: '退款', amount: '-5.5', fee: '0.03', request: 'R1' };
const text = billText(DATE, [payment, refund]);

async function read(zip, decimals = 2) {
  const lines = [];
  for await (const line of readAlipayBill(await zip, DATE, { currency: 'CNY', decimals }))
    lines.push(line);
  return lines;
}

it('reads payments and refunds with their fees, and passes over the summary', async () => {
  const common = {
    topUpId: '0190a1b2-c3d4-7e5f-8a6b-7c8d9e0f1a2b',
    paymentReference: '2030001',
    isPending: false,
  };
  expect(await read(billZip(text))).toEqual([
    {
      movement: { ...common, kind: 'payment', reference: '2030001', amount: cny(1990) },
      fee: { amount: 12, currency: 'CNY' },
    },
    {
      movement: { ...common, kind: 'refund', reference: '2030001/R1', amount: cny(550) },
      fee: { amount: -3, currency: 'CNY' },
    },
  ]);
});

it('names no top-up for the payment of another system', async () => {
  const [{ movement }] = await read(billZip(billText(DATE, [{ ...payment, order: 'shop\t17' }])));
  expect(movement).toMatchObject({ topUpId: null, reference: '2030001' });
});

it('rounds a fee to the nearest unit of a ledger without decimals', async () => {
  const trades = ['-0.49', '-0.50', '1.50'].map((fee) => ({ ...payment, fee }));
  const lines = await read(billZip(billText(DATE, trades)), 0);
  expect(lines.map(({ fee }) => fee.amount)).toEqual([0, 1, -2]);
});

it('reads a list with no trades', async () => {
  expect(await read(billZip(billText(DATE, [])))).toEqual([]);
});

it('reads each file of a bill that comes in parts', async () => {
  expect(await read(gbkZip({ '业务明细_1.csv': text, '业务明细_2.csv': text }))).toHaveLength(4);
});

it('keeps whole the characters that fall between two pieces of a long file', async () => {
  const trades = Array.from({ length: 3000 }, (_, index) => ({
    ...refund,
    request: `${'退'.repeat(50)}${index}`,
  }));
  const lines = await read(billZip(billText(DATE, trades)));
  expect(lines.map(({ movement }) => movement.reference)).toEqual(
    trades.map(({ request }) => `2030001/${request}`),
  );
});

it.each([
  ['line feeds alone', text.replaceAll('\r', '')],
  ['no tabs', text.replaceAll('\t', '')],
  ['plain brackets', text.replaceAll('（元）', '(元)')],
  ['a quoted name with a comma', billText(DATE, [{ ...payment, subject: '"面,汤"' }, refund])],
  ['a stray quotation mark', billText(DATE, [{ ...payment, subject: '"招牌' }, refund])],
  ['commas in a remark', billText(DATE, [payment, { ...refund, remark: '多付,退回' }])],
])('reads the same from a file with %s', async (_what, variant) => {
  expect(await read(billZip(variant))).toEqual(await read(billZip(text)));
});

const withPayment = (changes) => billZip(billText(DATE, [{ ...payment, ...changes }]));

async function withOneDigitChanged() {
  const zip = await billZip(text, { compress: false });
  zip.write('2', zip.indexOf('19.90'));
  return zip;
}

it.each([
  ['a web page', () => Buffer.from('<html>'), 'not a whole ZIP'],
  ['half an archive', async () => (await billZip(text)).subarray(0, 400), 'not a whole ZIP'],
  ['a wrong checksum', withOneDigitChanged, 'not a whole ZIP'],
  ['only a summary', () => gbkZip({ '业务明细(汇总).csv': text }), 'no file of details'],
  ['a file cut short', () => billZip(text.slice(0, text.indexOf('2030001'))), 'stops before'],
  [
    'another day',
    () => billZip(billText('2030-01-04', [])),
    'line 3 says that it is for 2030-01-04',
  ],
  ['a lost row', () => billZip(text.replace(/^2030001.*\r\n/m, '')), 'counts 1 trades, and 0'],
  ['a row after the end', () => billZip(`${text}1,2,3`), 'line 11 comes after the end'],
  ['no column of fees', () => billZip(text.replace('服务费', '费')), 'column each for 服务费(元)'],
  ['a short row', () => billZip(text.replace(',0.00,\r', '\r')), 'line 6 has 23 values'],
  ['a shifted row', () => withPayment({ subject: '面,汤' }), 'for 订单金额(元)'],
  ['three decimals', () => withPayment({ amount: '1.234' }), 'line 6 has "1.234" for 订单金额(元)'],
  ['a negative payment', () => withPayment({ amount: '-1.00' }), 'has "-1.00"'],
  ['an unknown kind of trade', () => withPayment({ type: '分账' }), 'has "分账" for 业务类型'],
  ['an endless row', () => billZip(','.repeat(1_000_000)), 'line 1 is longer than'],
])('refuses %s, and says why', async (_what, zip, why) => {
  await expect(read(zip())).rejects.toMatchObject({
    code: 'unreadable_statement',
    explanation: { en: expect.stringContaining(why), zh: expect.stringContaining('账单无法读取') },
  });
});
