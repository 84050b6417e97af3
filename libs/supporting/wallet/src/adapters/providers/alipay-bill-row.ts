import type { Refusal, Region, Wording } from '@tandian/kernel';
import { CsvError, parse } from 'csv-parse/sync';
import { UnreadableStatement } from '../../application/gateways/statement-provider';
import type { StatementLine } from '../../domain/provider-statement/statement-line';
import { fromAlipayReference } from './alipay-client';
import { alipayUnit, fromFen } from './alipay-units';
import { rescaleFee } from './provider-units';

const headings = {
  trade: '支付宝交易号',
  order: '商户订单号',
  type: '业务类型',
  amount: '订单金额(元)',
  request: '退款批次号/请求号',
  fee: '服务费(元)',
} as const;
type Column = keyof typeof headings;

export interface BillRow {
  readonly number: number;
  readonly text: string;
}

export const faultInRow = ({ number }: Pick<BillRow, 'number'>, { zh, en }: Wording): Refusal =>
  UnreadableStatement({ zh: `第 ${number} 行${zh}`, en: `line ${number} ${en}` });

/** A quotation mark that opens no proper value is part of a name or a remark. */
function cellsOf({ text }: BillRow): string[] {
  try {
    if (text.includes('"')) return parse(text, { relax_quotes: true, trim: true })[0] ?? [];
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
  }
  return text.split(',');
}

function fenOf(yuan: string): number {
  const [whole = '', fraction = ''] = yuan.split('.');
  return Number(whole + fraction.padEnd(2, '0'));
}

/** Finds the columns by their names in the header, and gives the function that reads the rows below it. */
export function rowReader(header: BillRow, region: Region): (row: BillRow) => StatementLine {
  const names = cellsOf(header).map((name) => name.normalize('NFKC').trim());
  const missing = Object.values(headings).filter(
    (name) => names.filter((it) => it === name).length !== 1,
  );
  if (missing.length > 0)
    throw faultInRow(header, {
      zh: `的表头须有且仅有一列“${missing.join('”、“')}”`,
      en: `is no header in GBK with one column each for ${missing.join(', ')}`,
    });

  return (row) => {
    const cells = cellsOf(row);
    // The remark comes last, and whoever makes a refund may type commas into it.
    if (cells.length < names.length || (cells.length > names.length && names.at(-1) !== '备注'))
      throw faultInRow(row, {
        zh: `有 ${cells.length} 列，而表头有 ${names.length} 列`,
        en: `has ${cells.length} values, and the header has ${names.length}`,
      });

    const textOf = (column: Column): string => cells[names.indexOf(headings[column])]?.trim() ?? '';
    function read(column: Column, form: RegExp): string {
      const text = textOf(column);
      if (form.test(text)) return text;
      const shown = JSON.stringify(text.slice(0, 40));
      throw faultInRow(row, {
        zh: `的“${headings[column]}”无法识别：${shown}`,
        en: `has ${shown} for ${headings[column]}`,
      });
    }

    const isRefund = read('type', /^(交易|退款)$/) === '退款';
    const trade = read('trade', /^\w{1,64}$/);
    const request = isRefund ? read('request', /^\P{C}{0,64}$/u) : '';
    const yuan = read('amount', isRefund ? /^-?\d{1,9}(\.\d\d?)?$/ : /^\d{1,9}(\.\d\d?)?$/);
    // The bill shows what a fee does to the balance, so a fee that is charged is negative.
    const fee = -fenOf(read('fee', /^(-?\d{1,7}(\.\d\d?)?)?$/));
    return {
      movement: {
        kind: isRefund ? 'refund' : 'payment',
        reference: request ? `${trade}/${request}` : trade,
        amount: fromFen(Math.abs(fenOf(yuan)), region, isRefund ? 'up' : 'down'),
        isPending: false,
        topUpId: fromAlipayReference(textOf('order')),
        paymentReference: trade,
      },
      fee: { amount: rescaleFee(fee, alipayUnit.decimals, region.decimals), currency: 'CNY' },
    };
  };
}
