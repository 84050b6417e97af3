import { values } from '@tandian/contracts';
import { z } from 'zod';
import { postingKinds } from '../../domain/ledger/posting';
import { payeeDto } from './withdrawal-dto';

export const walletDto = z
  .object({
    available: values.money,
    held: values.described(values.money, 'In escrow, or being withdrawn.'),
    owed: values.described(
      values.money,
      'What a provider took back and the balance did not cover. Whatever reaches either wallet of the account repays it first.',
    ),
    pending: values.described(
      values.money,
      'Rewards that are approved and not yet paid, other than any in dispute. Zero for a merchant.',
    ),
    payee: values.orNull(payeeDto),
  })
  .meta({ id: 'Wallet' });
export type WalletDto = z.output<typeof walletDto>;

export const debtDto = z
  .object({
    accountId: values.accountId,
    owed: values.money,
    writtenOff: values.money,
    held: values.described(
      values.money,
      'In escrow or being withdrawn, so it may yet repay the debt.',
    ),
  })
  .meta({ id: 'Debt' });
export type DebtDto = z.output<typeof debtDto>;

export const entryDto = z
  .object({
    id: z.string(),
    account: z.string(),
    kind: z.enum(postingKinds),
    amount: values.described(values.signedMoney, 'Positive into the account, negative out of it.'),
    balance: values
      .orNull(values.money)
      .describe("After this entry. Null for the platform's accounts."),
    orderId: values.orderId.nullable(),
    orderTitle: z.string().nullable(),
    storeName: z.string().nullable(),
    taskId: values.taskId.nullable(),
    sourceId: z
      .uuid()
      .nullable()
      .describe("The top-up, withdrawal, voucher or provider's statement."),
    postedAt: values.instant,
  })
  .meta({ id: 'Entry' });
export type EntryDto = z.output<typeof entryDto>;

export const statementDto = z
  .object({
    month: z.string(),
    through: z.iso.date().describe('The last day with an entry.'),
    opening: values.money,
    credits: values.money,
    debits: values.money,
    closing: values.money,
  })
  .meta({ id: 'Statement' });
export type StatementDto = z.output<typeof statementDto>;

export const trialBalanceDto = z
  .object({
    lines: z.array(
      z.object({
        account: z.string().describe("One of the platform's accounts, or all users' of one kind."),
        debits: values.money,
        credits: values.money,
        balance: values.signedMoney,
      }),
    ),
    total: values.described(values.signedMoney, 'Zero, unless the books are damaged.'),
  })
  .meta({ id: 'TrialBalance' });
export type TrialBalanceDto = z.output<typeof trialBalanceDto>;

export const incomeDto = z
  .object({
    influencerId: values.accountId,
    payeeName: z.string().nullable(),
    completedTasks: z.int(),
    income: values.money,
  })
  .meta({ id: 'Income' });
export type IncomeDto = z.output<typeof incomeDto>;

const discrepancyKinds = [
  'posting_unbalanced',
  'balance_mismatch',
  'negative_balance',
  'escrow_mismatch',
  'top_up_mismatch',
  'withdrawal_mismatch',
  'provider_mismatch',
  'provider_unreachable',
  'debt_mismatch',
  'debt_beside_balance',
  'unreachable_money',
  'payout_unclear',
  'refund_not_booked',
] as const;

export const discrepancyDto = z.object({
  kind: z.enum(discrepancyKinds),
  subject: z.string().describe("A posting's key, a ledger account, or a record's id."),
  expected: z.string(),
  actual: z.string(),
});
export type Discrepancy = z.output<typeof discrepancyDto>;

export const reconciliationDto = z
  .object({
    balanced: z.boolean(),
    discrepancies: z.array(discrepancyDto),
    businessDate: z.iso.date().nullable().describe('The day that was checked with the providers.'),
    checkedAt: values.instant,
  })
  .meta({ id: 'Reconciliation' });
export type ReconciliationDto = z.output<typeof reconciliationDto>;
