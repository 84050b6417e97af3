import { type Money, raised, type Signal, signal } from '@tandian/kernel';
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
}

function passesLuhn(digits: string): boolean {
  const sum = [...digits].reverse().reduce((total, digit, index) => {
    const value = Number(digit) * (index % 2 === 0 ? 1 : 2);
    return total + (value > 9 ? value - 9 : value);
  }, 0);
  return sum % 10 === 0;
}

const passesIbanCheck = (iban: string): boolean =>
  BigInt([...(iban.slice(4) + iban.slice(0, 4))].map((it) => parseInt(it, 36)).join('')) % 97n ===
  1n;

/** Only a card number or an IBAN has a check digit. Some company accounts look like cards, so this refuses nothing. */
function isDoubtful(payee: Payee): boolean {
  const { method, account } = payee.reveal();
  if (method !== 'bank') return false;
  if (/^[A-Z]{2}\d{2}[\dA-Z]{11,30}$/.test(account)) return !passesIbanCheck(account);
  return /^(.)\1+$/.test(account) || (/^(\d{16}|\d{19})$/.test(account) && !passesLuhn(account));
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
        `This takes out half or more of the ${recentTopUps.toString()} that was topped up lately, which the payer can still charge back.`,
        `近期充值 ${recentTopUps.toString()}，本次提现达其一半以上，而付款人仍可发起拒付。`,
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
        '商家与其付过酬劳的达人使用同一收款账户。',
      ),
    isDoubtful(payee) &&
      signal(
        'doubtful_account_number',
        'The account number fails its check digit, and may be mistyped.',
        '账号未通过校验，可能填写有误。',
      ),
    openIncidents > 0 &&
      signal(
        'open_incident',
        `Open incidents of this account: ${openIncidents}.`,
        `该账号有 ${openIncidents} 条未处理的支付异常。`,
      ),
  );
}
