import type { AccountId, Money, Party } from '@tandian/kernel';
import type { NoticeKind } from '../notices';
import { type Policy, tellInfluencer, toEveryRole, type Told, toMerchant } from './told';

type Holder = { accountId: AccountId; role: Party };

const toHolder =
  (kind: NoticeKind): Policy<Holder> =>
  ({ accountId, role }) => [{ to: { accountId, party: role }, kind }];

export const ofWallets = {
  slotSettled: (it: { influencerId: AccountId; taskId: string; reward: Money }): Told[] =>
    tellInfluencer(it.influencerId, 'reward_paid', { amount: it.reward, subjectId: it.taskId }),
  forfeited: toHolder('balance_forfeited'),
};

export const ofTopUps = {
  paid: toMerchant('balance_credited'),
  reversed: toMerchant('balance_debited'),
  restored: toMerchant('balance_credited'),
};

export const ofVouchers = {
  largeApproved: ({ accountId }: Holder): Told[] => [
    { to: 'admins', kind: 'large_voucher', subjectId: accountId },
  ],
  /** A write-off changes no balance, and the debt tells of it. */
  approved: (it: Holder & { kind: string; direction: string }): Told[] =>
    it.kind === 'write_off'
      ? []
      : toHolder(it.direction === 'credit' ? 'balance_credited' : 'balance_debited')(it),
};

export const ofDebts = {
  incurred: toEveryRole('debt_incurred'),
  repaid: toEveryRole('debt_repaid'),
  writtenOff: toEveryRole('debt_written_off'),
};

/** What a payee can do about each way in which a provider refuses a payout. */
const adviceAfter: Readonly<Record<string, NoticeKind>> = {
  payee_unknown: 'payout_payee_unknown',
  payee_unverified: 'payout_payee_unverified',
  payee_blocked: 'payout_payee_blocked',
  over_limit: 'payout_over_limit',
  under_limit: 'payout_under_limit',
};

export const ofWithdrawals = {
  proposed: (): Told[] => [{ to: 'finance', kind: 'second_person_needed' }],
  paid: toHolder('withdrawal_paid'),
  rejected: toHolder('withdrawal_returned'),
  failed(it: Holder & { failure?: string }): Told[] {
    const advice = adviceAfter[it.failure ?? ''];
    return [...toHolder('withdrawal_returned')(it), ...(advice ? toHolder(advice)(it) : [])];
  },
};

export const ofInvoices = {
  requested: (): Told[] => [{ to: 'finance', kind: 'invoice_requested' }],
  issued: toMerchant('invoice_issued'),
  rejected: toMerchant('invoice_rejected'),
  voided: toMerchant('invoice_voided'),
};

export const ofFinance = {
  withdrawalsOverdue: ({ count }: { count: number }): Told[] => [
    { to: 'admins', kind: 'withdrawals_overdue', count },
  ],
  payeeChanged: toEveryRole('payee_changed'),
  incidentRaised: (): Told[] => [{ to: 'finance', kind: 'incident_raised' }],
  discrepanciesFound: (it: { businessDate: string; count: number }): Told[] => [
    { to: 'finance', kind: 'books_wrong', name: it.businessDate, count: it.count },
  ],
};
