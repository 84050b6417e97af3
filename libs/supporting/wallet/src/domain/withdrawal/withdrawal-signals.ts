import { doubtAboutBankAccount, type Money, raised, type Signal, signal } from '@tandian/kernel';
import type { Payee } from './payee';
import type { WithdrawalState } from './withdrawal-state';

/** How long a top-up, or a change of payee, counts as recent. */
export const RECENT_DAYS = { topUp: 90, payee: 7 };

/** What the books know around a withdrawal. */
export interface Circumstances {
  /** Through a provider, and not taken back. */
  readonly recentTopUps: Money;
  readonly wasPaidBefore: boolean;
  readonly wasPayeeChanged: boolean;
  /** The other accounts that have the same payee, and whether a reward has passed between them and this one. */
  readonly sharers: readonly { readonly isCounterparty: boolean }[];
  readonly openIncidents: number;
  /** The platform's, which says how long a bank account is. */
  readonly country: string;
}

function doubtfulAccount(payee: Payee, country: string): Signal | undefined {
  const { method, account } = payee.reveal();
  const doubt = method === 'bank' ? doubtAboutBankAccount(account, country) : undefined;
  return doubt && signal('doubtful_account_number', doubt.en, doubt.zh);
}

export function signalsOfWithdrawal(
  { role, amount, payee }: WithdrawalState,
  around: Circumstances,
): Signal[] {
  const { recentTopUps, sharers, openIncidents } = around;
  const takesOutTopUp =
    role === 'merchant' && !recentTopUps.isZero() && !amount.times(2).isLessThan(recentTopUps);
  return raised(
    takesOutTopUp &&
      signal(
        'unspent_top_up',
        `This takes out half or more of the ${recentTopUps.format()} that was topped up lately, which the payer can still charge back.`,
        `近期充值 ${recentTopUps.format()}，本次提现达其一半以上，而付款人仍可发起拒付。`,
      ),
    around.wasPayeeChanged
      ? signal(
          'changed_payee',
          `The payee was changed in the last ${RECENT_DAYS.payee} days.`,
          `收款账户在最近 ${RECENT_DAYS.payee} 天内更换过。`,
        )
      : !around.wasPaidBefore &&
          signal('new_payee', 'Nothing has been paid to this payee yet.', '首次向该收款账户打款。'),
    sharers.length > 0 &&
      signal(
        'shared_payee',
        `Other accounts with this payee: ${sharers.length}.`,
        `另有 ${sharers.length} 个账号使用同一收款账户。`,
      ),
    sharers.some((it) => it.isCounterparty) &&
      signal(
        'payee_of_counterparty',
        'A merchant and an influencer whom they have paid share this payee.',
        '商家与其付过报酬的达人使用同一收款账户。',
      ),
    doubtfulAccount(payee, around.country),
    openIncidents > 0 &&
      signal(
        'open_incident',
        `Open incidents of this account: ${openIncidents}.`,
        `该账号有 ${openIncidents} 条未处理的支付异常。`,
      ),
  );
}
