import { refusal } from '@tandian/kernel';
import type { Finding } from '../../domain/incident/incident';
import type { PaymentReport, TopUpState } from '../../domain/top-up/top-up';
import type { Payee, PayoutMethod } from '../../domain/withdrawal/payee';
import type { PayoutReport, WithdrawalState } from '../../domain/withdrawal/withdrawal';

export interface RawNotification {
  readonly body: Buffer;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
}

export type Notification =
  | { readonly kind: 'report'; readonly report: PaymentReport }
  | { readonly kind: 'finding'; readonly finding: Finding }
  | { readonly kind: 'forged' | 'irrelevant' };

export interface PaymentProvider {
  readonly name: string;
  /** What the provider must hear in order to stop sending a notification. */
  readonly acknowledgement: string;
  /** Where to send the payer. Opening it twice for one top-up must not let them pay twice. */
  openCheckout(topUp: TopUpState): Promise<{ url: string; reference: string | null }>;
  read(notification: RawNotification): Promise<Notification>;
  /** Nothing if the provider has not heard of the top-up. Rejects if it cannot be asked. */
  ask(topUp: TopUpState): Promise<PaymentReport | undefined>;
}

/** The withdrawal's id is the reference, and the provider pays each reference at most once. */
export interface PayoutProvider {
  send(withdrawal: WithdrawalState): Promise<PayoutReport>;
  ask(withdrawal: WithdrawalState): Promise<PayoutReport>;
}

export interface Providers {
  /** The first is the default. */
  readonly payments: readonly PaymentProvider[];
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
