import { withdrawalParam, withSignals, wordsInput } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import { IllegalTransition } from '@tandian/kernel';
import {
  BankDecides,
  BatchTotalDiffers,
  NothingToPay,
  NotIndependent,
  payoutBatchDto,
  PayoutHeld,
  ProviderDecides,
  SecondPersonRequired,
  withdrawalDto,
  withdrawalOutcomesDto,
  withdrawalStatuses,
  withdrawalTotalsDto,
} from '@tandian/wallet';
import { z } from 'zod';
import { finance } from './access';

const batchId = values.idOf('payout batch');
const action = {
  method: 'post',
  access: finance,
  params: withdrawalParam,
  returns: withdrawalDto,
} as const;

export const withdrawalRoutes = ({ wallet, review, platform }: Application): Route[] => [
  route({
    name: 'listWithdrawals',
    summary: 'Withdrawals',
    method: 'get',
    path: '/withdrawals',
    access: finance,
    query: input.pageByStatus(withdrawalStatuses).extend({
      accountId: values.accountId.optional(),
      batchId: batchId.optional(),
      q: wordsInput,
    }),
    returns: pageOf(withdrawalDto),
    handle: ({ caller, query }) =>
      withSignals(review, 'withdrawal').page(
        caller,
        wallet.listWithdrawals({ ...query, by: caller }),
      ),
  }),
  route({
    name: 'getWithdrawalTotals',
    summary: 'How many withdrawals are not yet paid, and their sum',
    method: 'get',
    path: '/withdrawals/totals',
    access: finance,
    returns: withdrawalTotalsDto,
    handle: () => wallet.getWithdrawalTotals(),
  }),
  route({
    name: 'getWithdrawal',
    summary: 'A withdrawal',
    method: 'get',
    path: '/withdrawals/{id}',
    access: finance,
    params: withdrawalParam,
    returns: withdrawalDto,
    handle: ({ caller, params }) =>
      withSignals(review, 'withdrawal').one(
        caller,
        wallet.getWithdrawal({ by: caller, withdrawalId: params.id }),
      ),
  }),
  route({
    ...action,
    name: 'approveWithdrawal',
    summary: 'Approve a withdrawal for payout',
    path: '/withdrawals/{id}/approve',
    refusals: [IllegalTransition, PayoutHeld, SecondPersonRequired, NotIndependent],
    handle: ({ caller, params }) =>
      wallet.approveWithdrawal({ by: caller, withdrawalId: params.id }),
  }),
  route({
    name: 'approveWithdrawals',
    summary: 'Approve several withdrawals, each by the rules of a single approval',
    method: 'post',
    path: '/withdrawals/approve',
    access: finance,
    body: z.object({ ids: z.array(values.idOf('withdrawal')).min(1).max(100) }),
    returns: withdrawalOutcomesDto,
    handle: ({ caller, body, language }) =>
      wallet.approveWithdrawals({ ...body, language, by: caller }),
  }),
  route({
    ...action,
    name: 'rejectWithdrawal',
    summary: 'Reject a withdrawal, and return the money',
    path: '/withdrawals/{id}/reject',
    body: input.note,
    refusals: [IllegalTransition],
    handle: ({ params, body }) => wallet.rejectWithdrawal({ ...body, withdrawalId: params.id }),
  }),
  route({
    ...action,
    name: 'stopWithdrawal',
    summary:
      'Stop trying an Alipay transfer. The money is returned once Alipay says that it made none',
    path: '/withdrawals/{id}/stop',
    body: input.note,
    refusals: [IllegalTransition, BankDecides],
    handle: ({ params, body }) => wallet.stopWithdrawal({ ...body, withdrawalId: params.id }),
  }),
  route({
    ...action,
    name: 'markWithdrawalPaid',
    summary: 'Record that the bank paid a line of a batch',
    path: '/withdrawals/{id}/mark-paid',
    refusals: [IllegalTransition, ProviderDecides],
    handle: ({ params }) => wallet.markWithdrawalPaid({ withdrawalId: params.id }),
  }),
  route({
    ...action,
    name: 'markWithdrawalFailed',
    summary: 'Record that a line failed or bounced, and return the money',
    path: '/withdrawals/{id}/mark-failed',
    body: input.note,
    refusals: [IllegalTransition, ProviderDecides, SecondPersonRequired, NotIndependent],
    handle: ({ caller, params, body }) =>
      wallet.markWithdrawalFailed({ ...body, by: caller, withdrawalId: params.id }),
  }),
  route({
    name: 'makePayoutBatch',
    summary: 'Put up to 1,000 approved bank withdrawals that are not on hold into a batch',
    method: 'post',
    path: '/payout-batches',
    access: finance,
    creates: 'keyed',
    returns: payoutBatchDto,
    refusals: [NothingToPay],
    handle: () => wallet.makePayoutBatch(),
  }),
  route({
    name: 'markBatchPaid',
    summary: 'Record that the bank paid every line of a batch that is neither marked nor on hold',
    method: 'post',
    path: '/payout-batches/{id}/mark-paid',
    access: finance,
    params: input.idParam(batchId),
    body: z.object({ total: input.money(platform.region) }),
    returns: withdrawalOutcomesDto,
    refusals: [BatchTotalDiffers],
    handle: ({ params, body, language }) =>
      wallet.markBatchPaid({ ...body, language, batchId: params.id }),
  }),
  route({
    name: 'listPayoutBatches',
    summary: 'Payout batches',
    method: 'get',
    path: '/payout-batches',
    access: finance,
    query: z.object(input.page),
    returns: pageOf(payoutBatchDto),
    handle: ({ query }) => wallet.listPayoutBatches(query),
  }),
];
