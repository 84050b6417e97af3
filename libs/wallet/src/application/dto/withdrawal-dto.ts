import { values } from '@tandian/contracts';
import type { Money, Party } from '@tandian/kernel';
import { z } from 'zod';
import { walletRoles } from '../../domain/ledger/ledger-account';
import { type PayeeDetails, payoutMethods } from '../../domain/withdrawal/payee';
import {
  withdrawalActions,
  type WithdrawalId,
  type WithdrawalState,
  type WithdrawalStatus,
  withdrawalStatuses,
} from '../../domain/withdrawal/withdrawal';

export const payeeDto = z
  .object({
    method: z.enum(payoutMethods),
    name: z.string(),
    account: z.string(),
    bank: z.string().nullable(),
  })
  .meta({ id: 'Payee', description: 'Name and account are masked.' });
export type PayeeDto = z.output<typeof payeeDto>;

export const withdrawalDto = z
  .object({
    id: values.idOf('withdrawal'),
    status: z.enum(withdrawalStatuses),
    accountId: values.accountId,
    role: z.enum(walletRoles),
    amount: values.money,
    payee: payeeDto,
    batchId: values.idOf('payout batch').nullable(),
    note: z.string().nullable().describe('Why it was rejected, or failed.'),
    createdAt: values.instant,
    paidAt: values.instant.nullable(),
    actions: values.actions,
  })
  .meta({ id: 'Withdrawal' });
export type WithdrawalDto = z.output<typeof withdrawalDto>;

export function toWithdrawalDto(state: WithdrawalState, party: Party): WithdrawalDto {
  const { checkAt: _checkAt, ...withdrawal } = state;
  return { ...withdrawal, payee: state.payee.masked(), actions: withdrawalActions(state, party) };
}

export const payoutBatchDto = z
  .object({
    id: values.idOf('payout batch'),
    status: z.enum(['open', 'settled']).describe('Open until every line is marked paid or failed.'),
    lines: z.int(),
    openLines: z.int(),
    total: values.money,
  })
  .meta({ id: 'PayoutBatch' });
export type PayoutBatchDto = z.output<typeof payoutBatchDto>;

/** One line of the file that goes to the bank: the only place where a payee is shown whole. */
export interface PayoutLine extends PayeeDetails {
  readonly id: WithdrawalId;
  readonly status: WithdrawalStatus;
  readonly amount: Money;
}
