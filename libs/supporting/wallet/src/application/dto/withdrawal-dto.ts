import { values } from '@tandian/contracts';
import type { Money, Party } from '@tandian/kernel';
import { z } from 'zod';
import { walletRoles } from '../../domain/ledger/ledger-account';
import type { WalletRules } from '../../domain/wallet-rules';
import { expectedPayout } from '../../domain/withdrawal/expected-payout';
import { type PayeeDetails, payoutMethods } from '../../domain/withdrawal/payee';
import { type PayoutHold, payoutHolds } from '../../domain/withdrawal/payout-hold';
import { payoutFailures } from '../../domain/withdrawal/payout-report';
import { isUnpaid, withdrawalActions } from '../../domain/withdrawal/withdrawal-life-cycle';
import {
  type WithdrawalId,
  type WithdrawalState,
  withdrawalStatuses,
} from '../../domain/withdrawal/withdrawal-state';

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
    failure: z
      .enum(payoutFailures)
      .nullable()
      .describe('What the payee can mend, after a provider has refused.'),
    heldBy: z.enum(payoutHolds).nullable().describe('Why the money may not leave for now.'),
    awaitsSecondPerson: z
      .boolean()
      .describe(
        'For staff: one of them has approved it, or marked it as bounced, and another must too.',
      ),
    lastError: z
      .string()
      .nullable()
      .describe("For staff: the provider's last answer that settled nothing."),
    createdAt: values.instant,
    expectedBy: values.instant
      .nullable()
      .describe(
        'When it should have been paid. Null while it is held, and once it is stopped or has ended.',
      ),
    sentAt: values.instant.nullable(),
    stoppedAt: values.instant.nullable().describe('When finance stopped further tries.'),
    paidAt: values.instant.nullable(),
    signals: values.signals,
    actions: values.actions,
  })
  .meta({ id: 'Withdrawal' });
export type WithdrawalDto = z.output<typeof withdrawalDto>;

export function toWithdrawalDto(
  state: WithdrawalState,
  party: Party,
  hold: PayoutHold | null,
  rules: WalletRules,
  now: Date,
): WithdrawalDto {
  const {
    proposerId,
    checkAt: _checkAt,
    attemptedAt: _attemptedAt,
    byHandFrom: _byHandFrom,
    ...withdrawal
  } = state;
  return {
    ...withdrawal,
    payee: state.payee.masked(),
    heldBy: isUnpaid(state) ? hold : null,
    expectedBy: expectedPayout(state, hold, rules),
    awaitsSecondPerson:
      party === 'staff' &&
      proposerId !== null &&
      (state.status === 'requested' || state.status === 'paid'),
    lastError: party === 'staff' ? state.lastError : null,
    actions: withdrawalActions(state, party, hold, now),
  };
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
  readonly amount: Money;
}
