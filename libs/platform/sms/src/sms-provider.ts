import type { SmsOutcome, TextMessage } from './sms-sender';

export type SmsAnswer = SmsOutcome & { readonly providerCode?: string | number };

export interface SmsProvider {
  readonly name: string;
  /** Rejects when the provider gave no clear answer. */
  send(message: TextMessage): Promise<SmsAnswer>;
}
