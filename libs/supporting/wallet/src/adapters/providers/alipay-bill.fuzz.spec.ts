import { Refusal } from '@tandian/kernel';
import { damaged, edited, itSurvivesFuzzing } from '@tandian/kernel/testing';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { billText, billZip } from '../../testing/alipay-bills';
import { readAlipayBill } from './alipay-bill';

const DATE = '2030-01-05';

const yuanOf = (fen) => (fen / 100).toFixed(2);
const trade = fc
  .tuple(fc.boolean(), fc.integer({ min: 1, max: 10_000_000_000 }), fc.nat(99_999), fc.uuid())
  .map(([isRefund, fen, fee, id]) => ({
    expected: [isRefund ? 'refund' : 'payment', fen, isRefund ? 0 - fee : fee, id],
    trade: `2030${fen}`,
    order: id.replaceAll('-', ''),
    ...(isRefund
      ? { type: '退款', amount: yuanOf(-fen), fee: yuanOf(fee), request: `R${fee}` }
      : { amount: yuanOf(fen), fee: yuanOf(-fee) }),
  }));

const piece = fc.oneof(
  fc.constantFrom(...'",#.-\t\r\n\0\uFEFF９', '""', '1e9', '退款', '列表结束', '#退款合计：1笔'),
  fc.constantFrom('9'.repeat(20), ','.repeat(300), '长'.repeat(17_000)),
  fc.string({ unit: 'binary', maxLength: 3 }),
);
const place = fc.noBias(fc.nat(99_999));
const edits = fc.array(fc.tuple(place, fc.nat(8), piece), { maxLength: 3 });

/** Most files are left whole, so that reading gets beyond the first checks. */
const damage = fc.oneof(
  { weight: 2, arbitrary: fc.constant([]) },
  { weight: 1, arbitrary: fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 4 }) },
);

async function linesOrRefusal(zip) {
  const lines = [];
  try {
    for await (const line of readAlipayBill(zip, DATE, { currency: 'CNY', decimals: 2 }))
      lines.push(line);
    return lines;
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** PostgreSQL takes neither a NUL nor half of a surrogate pair. */
const isStorable = (text) => text.isWellFormed() && !text.includes('\0');

itSurvivesFuzzing(
  'a mangled Alipay bill gives lines or a named refusal',
  500,
  fc.asyncProperty(
    fc.array(trade, { maxLength: 6 }),
    edits,
    damage,
    damage,
    fc.boolean(),
    async (trades, changes, inFile, inArchive, compress) => {
      const file = damaged(
        iconv.encode(edited(billText(DATE, trades), changes), 'gb18030'),
        inFile,
      );
      const outcome = await linesOrRefusal(damaged(await billZip(file, { compress }), inArchive));
      const isFileWhole = changes.length + inFile.length === 0;

      if (outcome instanceof Refusal) {
        expect(outcome.code).toBe('unreadable_statement');
        expect([outcome.explanation.zh, outcome.explanation.en].every(isStorable)).toBe(true);
        expect(isFileWhole && inArchive.length === 0).toBe(false);
        return;
      }
      for (const { movement, fee } of outcome)
        expect([isStorable(movement.reference), Number.isSafeInteger(fee.amount)]).toEqual([
          true,
          true,
        ]);
      // Damage to the archive alone may make it unreadable, but never another bill.
      if (isFileWhole)
        expect(
          outcome.map(({ movement: it, fee }) => [
            it.kind,
            it.amount.amount,
            fee.amount,
            it.topUpId,
          ]),
        ).toEqual(trades.map(({ expected }) => expected));
    },
  ),
);
