import type { Application } from '@tandian/composition';
import type { Route } from '@tandian/http';
import type { ExportColumn, ExportedList } from '@tandian/spreadsheets';
import type { EntryDto, Holder } from '@tandian/wallet';
import { z } from 'zod';
import { type Customer, withTeam } from '../audience';
import { monthInput } from '../inputs';
import { exportRoute, inWords } from './export-route';

const kinds = {
  top_up: '充值',
  top_up_reversal: '充值撤回',
  bank_transfer: '银行转账入账',
  order_payment: '订单支付',
  order_refund: '订单退款',
  slot_settlement: '任务结算',
  slot_refund: '名额退款',
  withdrawal_hold: '提现',
  withdrawal_return: '提现退回',
  withdrawal_payout: '提现打款',
  withdrawal_bounce: '提现退票',
  adjustment: '调账',
  top_up_restored: '充值恢复',
  debt_repayment: '偿还欠款',
  debt_write_off: '欠款核销',
  provider_fee: '渠道手续费',
  debt_revival: '损失转为欠款',
  debt_transfer: '欠款转入新账号',
  forfeit: '放弃余额',
};

const columns: ExportColumn<EntryDto>[] = [
  [{ en: 'Time', zh: '时间' }, (entry) => entry.postedAt],
  [{ en: 'Kind', zh: '类型' }, (entry) => inWords(entry.kind, kinds)],
  [{ en: 'Amount', zh: '金额' }, (entry) => entry.amount],
  [{ en: 'Balance', zh: '余额' }, (entry) => entry.balance],
  [{ en: 'Currency', zh: '币种' }, (entry) => entry.amount.currency],
  [{ en: 'Order id', zh: '订单编号' }, (entry) => entry.orderId],
  [{ en: 'Task id', zh: '任务编号' }, (entry) => entry.taskId],
  [{ en: 'Reference', zh: '关联单号' }, (entry) => entry.sourceId],
  [{ en: 'Entry id', zh: '流水号' }, (entry) => entry.id],
  [{ en: 'Title', zh: '标题' }, (entry) => entry.orderTitle],
  [{ en: 'Store', zh: '门店' }, (entry) => entry.storeName],
];

export const statementFile = (
  { wallet }: Application,
  holder: Holder,
  month: string | undefined,
): ExportedList<EntryDto> => ({
  name: month ? `statement-${month}` : 'statement',
  columns,
  list: (page) => wallet.listEntries({ ...page, holder, month }),
});

export const statementExport = (app: Application, role: Customer): Route =>
  exportRoute(app.platform.region, {
    name: 'exportStatement',
    summary: "My wallet's entries of a month, or of all time, each with the balance after it",
    path: '/exports/statement',
    access: withTeam(role, 'accountant'),
    filters: z.object({ month: monthInput.optional() }),
    file: ({ month }, { accountId }) => statementFile(app, { accountId, role }, month),
  });
