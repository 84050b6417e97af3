import {
  exportRoute,
  inWords,
  monthInput,
  orderExport,
  statementFile,
  taskExport,
  wordsInput,
} from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, type Route } from '@tandian/http';
import { staffRoles } from '@tandian/kernel';
import type { ExportColumn } from '@tandian/spreadsheets';
import {
  type IncomeDto,
  type PayoutLine,
  walletRoles,
  type withdrawalDto,
  withdrawalStatuses,
} from '@tandian/wallet';
import { z } from 'zod';
import { finance } from './access';
import { quarterInput } from './ledger-routes';

const batchId = values.idOf('payout batch');

const statuses = {
  requested: '待审核',
  approved: '已批准',
  sent: '打款中',
  paid: '已到账',
  rejected: '已驳回',
  cancelled: '已取消',
  failed: '打款失败',
};
const roles = { merchant: '商家', influencer: '达人' };
const methods = { bank: '银行卡', alipay: '支付宝' };

const withdrawalColumns: ExportColumn<z.output<typeof withdrawalDto>>[] = [
  [{ en: 'Withdrawal id', zh: '提现编号' }, (it) => it.id],
  [{ en: 'Status', zh: '状态' }, (it) => inWords(it.status, statuses)],
  [{ en: 'Account id', zh: '账号编号' }, (it) => it.accountId],
  [{ en: 'Role', zh: '角色' }, (it) => inWords(it.role, roles)],
  [{ en: 'Amount', zh: '金额' }, (it) => it.amount],
  [{ en: 'Currency', zh: '币种' }, (it) => it.amount.currency],
  [{ en: 'Method', zh: '收款方式' }, (it) => inWords(it.payee.method, methods)],
  [{ en: 'Payee', zh: '收款人' }, (it) => it.payee.name],
  [{ en: 'Payee account', zh: '收款账号' }, (it) => it.payee.account],
  [{ en: 'Bank', zh: '开户行' }, (it) => it.payee.bank],
  [{ en: 'Requested', zh: '申请时间' }, (it) => it.createdAt],
  [{ en: 'Paid', zh: '到账时间' }, (it) => it.paidAt],
  [{ en: 'Batch id', zh: '批次编号' }, (it) => it.batchId],
  [{ en: 'Note', zh: '备注' }, (it) => it.note],
];

const incomeColumns: ExportColumn<IncomeDto>[] = [
  [{ en: 'Influencer id', zh: '达人编号' }, (it) => it.influencerId],
  [{ en: 'Payee', zh: '收款人' }, (it) => it.payeeName],
  [{ en: 'Rewards', zh: '结算笔数' }, (it) => it.completedTasks],
  [{ en: 'Income', zh: '收入' }, (it) => it.income],
  [{ en: 'Currency', zh: '币种' }, (it) => it.income.currency],
];

const payoutColumns: ExportColumn<PayoutLine>[] = [
  [{ en: 'Reference', zh: '业务参考号' }, (line) => line.id],
  [{ en: 'Payee', zh: '收款人' }, (line) => line.name],
  [{ en: 'Payee account', zh: '收款账号' }, (line) => ({ identifier: line.account })],
  [{ en: 'Bank', zh: '开户行' }, (line) => line.bank],
  [{ en: 'Amount', zh: '金额' }, (line) => line.amount],
  [{ en: 'Currency', zh: '币种' }, (line) => line.amount.currency],
];

export function exportRoutes(app: Application): Route[] {
  const { wallet } = app;
  const { region } = app.platform;
  return [
    orderExport(app, staffRoles),
    taskExport(app, staffRoles),
    exportRoute(region, {
      name: 'exportStatement',
      summary: "A wallet's entries of a month, or of all time, each with the balance after it",
      path: '/exports/statement',
      access: finance,
      filters: z.object({
        accountId: values.accountId,
        role: z.enum(walletRoles),
        month: monthInput.optional(),
      }),
      file: ({ month, ...holder }) => statementFile(app, holder, month),
    }),
    exportRoute(region, {
      name: 'exportWithdrawals',
      summary: 'Withdrawals as a file, with their payees masked',
      path: '/exports/withdrawals',
      access: finance,
      filters: z.object({
        status: z.enum(withdrawalStatuses).optional(),
        accountId: values.accountId.optional(),
        batchId: batchId.optional(),
        q: wordsInput,
      }),
      file: (filters, by) => ({
        name: 'withdrawals',
        columns: withdrawalColumns,
        list: (page) => wallet.listWithdrawals({ ...filters, ...page, by }),
      }),
    }),
    exportRoute(region, {
      name: 'exportIncome',
      summary: "Each influencer's rewards in a quarter as a file, for tax reporting",
      path: '/exports/income',
      access: finance,
      filters: z.object(quarterInput),
      file: ({ year, quarter }) => ({
        name: `income-${year}-q${quarter}`,
        columns: incomeColumns,
        list: (page) => wallet.listIncome({ ...page, year, quarter }),
      }),
    }),
    exportRoute(region, {
      name: 'getPayoutFile',
      summary:
        "The bank's file: a batch's lines that are neither marked nor on hold, with their payees whole",
      path: '/payout-batches/{id}/file',
      access: finance,
      params: input.idParam(batchId),
      filters: z.object({}),
      file: (_filters, _caller, { id }) => ({
        name: `payouts-${id}`,
        columns: payoutColumns,
        list: async () => ({
          data: await wallet.listPayoutLines({ batchId: id }),
          nextCursor: null,
        }),
      }),
    }),
  ];
}
