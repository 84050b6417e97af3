import type { BusinessDate, Region } from '@tandian/kernel';
import { UnreadableStatement } from '../../application/gateways/statement-provider';
import type { StatementLine } from '../../domain/provider-statement/statement-line';
import { detailFilesIn } from './alipay-bill-archive';
import { type BillRow, faultInRow, rowReader } from './alipay-bill-row';

const MAX_ROW_LENGTH = 16 * 1024;

/** GB 18030 contains GBK. A piece may end within a character, which the decoder then keeps for the next. */
async function* rowsOf(file: AsyncIterable<Buffer>): AsyncGenerator<BillRow> {
  const decoder = new TextDecoder('gb18030');
  let [number, rest] = [0, ''];
  for await (const piece of file) {
    const texts = (rest + decoder.decode(piece, { stream: true })).split('\n');
    const long = texts.findIndex(({ length }) => length > MAX_ROW_LENGTH);
    if (long >= 0)
      throw faultInRow(
        { number: number + long + 1 },
        {
          zh: `超过 ${MAX_ROW_LENGTH} 个字符`,
          en: `is longer than ${MAX_ROW_LENGTH} characters`,
        },
      );
    rest = texts.pop() ?? '';
    for (const text of texts) yield { number: (number += 1), text: text.trim() };
  }
  yield { number: number + 1, text: (rest + decoder.decode()).trim() };
}

type Counts = Record<'payment' | 'refund', number>;

/** The lines that start with `#` say which day the bill is for, and how many trades it lists. */
function checkRemark(row: BillRow, date: BusinessDate, counts: Counts): void {
  const text = row.text.normalize('NFKC');
  const day = /^#起始日期:\[(\d{4})年(\d\d)月(\d\d)日/.exec(text)?.slice(1).join('-');
  if (day && day !== date)
    throw faultInRow(row, { zh: `表明这是 ${day} 的账单`, en: `says that it is for ${day}` });

  const [, type, stated] = /^#(交易|退款)合计:(\d{1,9})笔/.exec(text) ?? [];
  const listed = counts[type === '交易' ? 'payment' : 'refund'];
  if (stated && Number(stated) !== listed)
    throw faultInRow(row, {
      zh: `的合计为 ${stated} 笔，而明细有 ${listed} 笔`,
      en: `counts ${stated} trades, and ${listed} are listed`,
    });
}

async function* linesOf(
  file: AsyncIterable<Buffer>,
  date: BusinessDate,
  region: Region,
): AsyncGenerator<StatementLine> {
  const counts: Counts = { payment: 0, refund: 0 };
  let readRow: ReturnType<typeof rowReader> | undefined;
  let hasEnded = false;
  for await (const row of rowsOf(file)) {
    if (row.text === '') continue;
    if (row.text.startsWith('#')) {
      checkRemark(row, date, counts);
      hasEnded ||= readRow !== undefined && row.text.includes('列表结束');
    } else if (hasEnded) {
      throw faultInRow(row, { zh: '位于列表结束之后', en: 'comes after the end of the list' });
    } else if (readRow) {
      const line = readRow(row);
      counts[line.movement?.kind === 'refund' ? 'refund' : 'payment'] += 1;
      yield line;
    } else {
      readRow = rowReader(row, region);
    }
  }
  if (!hasEnded)
    throw UnreadableStatement({
      zh: '文件不完整，没有“业务明细列表结束”一行',
      en: 'the file stops before the line that ends its list',
    });
}

/** Reads the ZIP of Alipay's trade bill a line at a time. Only its end shows that the bill was whole. */
export async function* readAlipayBill(
  zip: Buffer,
  date: BusinessDate,
  region: Region,
): AsyncGenerator<StatementLine> {
  for (const file of await detailFilesIn(zip)) yield* linesOf(file, date, region);
}
