import { type Money, refusal, type Wording } from '@tandian/kernel';
import type { PaymentReport } from '../../domain/top-up/payment-report';
import type { TopUpState } from '../../domain/top-up/top-up';
import type { Payee, PayoutMethod } from '../../domain/withdrawal/payee';
import type { PayoutReport } from '../../domain/withdrawal/payout-report';
import type { WithdrawalState } from '../../domain/withdrawal/withdrawal-state';
import type { StatementProvider } from './statement-provider';

export interface RawNotification {
  readonly body: Buffer;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
}

export type Notification =
  | { readonly kind: 'report'; readonly report: PaymentReport }
  | { readonly kind: 'forged' | 'irrelevant' };

/** Why a payer cannot be sent to the provider's page. */
export const checkoutProblems = ['amount', 'outdated', 'refused', 'unavailable'] as const;
export type CheckoutProblem = (typeof checkoutProblems)[number];

export type Checkout =
  | { readonly url: string; readonly reference: string | null }
  | { readonly problem: CheckoutProblem; readonly error: string };

export interface PaymentProvider {
  readonly name: string;
  /** What the provider must hear in order to stop sending a notification. */
  readonly acknowledgement: string;
  /** Refuses an amount that the provider is known not to take. */
  assertTakes(amount: Money): void;
  /** Where to send the payer. Opening it twice for one top-up must not let them pay twice. */
  openCheckout(topUp: TopUpState): Promise<Checkout>;
  read(notification: RawNotification): Promise<Notification>;
  /** Nothing if the provider has not heard of the top-up. Rejects if it cannot be asked. */
  ask(topUp: TopUpState): Promise<PaymentReport | undefined>;
  /**
   * The references of the payments that were lately refunded or disputed, by the provider's own list.
   * Nothing if it will not give us that list. Rejects if it cannot be asked.
   */
  listReversedPayments(until: Date): Promise<string[] | undefined>;
}

/** The withdrawal's id is the reference, and the provider pays each reference at most once. */
export interface PayoutProvider {
  /** The least that it transfers. */
  readonly minimum: Money;
  send(withdrawal: WithdrawalState): Promise<PayoutReport>;
  ask(withdrawal: WithdrawalState): Promise<PayoutReport>;
}

export interface Providers {
  /** The first is the default. */
  readonly payments: readonly PaymentProvider[];
  readonly statements: readonly StatementProvider[];
  readonly alipayPayouts: PayoutProvider | undefined;
}

export const ProviderNotOffered = refusal(
  'provider_not_offered',
  'invalid',
  (field: string, offered: readonly string[]) => ({
    en: `This platform offers only: ${offered.join(', ') || 'bank transfer'}.`,
    zh: `本平台仅支持：${offered.join('、') || '银行转账'}。`,
    field,
  }),
);

export const AmountNotPayable = refusal('amount_not_payable', 'invalid', (why: Wording) => ({
  ...why,
  field: 'amount',
}));

export function paymentProvider(
  { payments }: Providers,
  name: string | undefined,
): PaymentProvider {
  const provider = payments.find((it) => name === undefined || it.name === name);
  if (!provider)
    throw ProviderNotOffered(
      'provider',
      payments.map((it) => it.name),
    );
  return provider;
}

export const payoutMethodsOf = ({ alipayPayouts }: Providers): PayoutMethod[] =>
  alipayPayouts ? ['bank', 'alipay'] : ['bank'];

export function assertPayable(providers: Providers, { method }: Payee): void {
  const offered = payoutMethodsOf(providers);
  if (!offered.includes(method)) throw ProviderNotOffered('payee.method', offered);
}

export function assertTransferable(
  { alipayPayouts }: Providers,
  { method }: Payee,
  amount: Money,
): void {
  const minimum = method === 'alipay' && alipayPayouts?.minimum;
  if (minimum && amount.isLessThan(minimum))
    throw AmountNotPayable({
      en: `Alipay transfers no less than ${minimum.format()}. Withdraw to a bank account, or give the balance up.`,
      zh: `支付宝单笔转账不能低于 ${minimum.format()}。请提现到银行卡，或放弃这笔余额。`,
    });
}
