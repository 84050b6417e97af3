import type { PhoneNumber } from '@tandian/kernel';
import type { Logger } from '@tandian/runtime';

export interface TemplateVariable {
  readonly type: 'text' | 'time' | 'number';
  readonly value: string;
}

/** `text` is the whole message. The rest is for a provider that sends only approved templates. */
export type TextMessage = { readonly to: PhoneNumber; readonly text: string } & (
  | { readonly kind: 'code'; readonly code: string }
  | {
      readonly kind: 'notice';
      readonly noticeKind: string;
      readonly title: string;
      readonly variables: Readonly<Record<string, TemplateVariable>>;
    }
);

export type SmsOutcome =
  | { readonly status: 'sent' }
  /** Not sent, and sending it again would change nothing. */
  | { readonly status: 'bad_number' | 'opted_out' | 'country_not_served' | 'no_template' }
  /** Not sent, because this phone, or the operator's whole account, has had too many messages. */
  | { readonly status: 'phone_limit' | 'account_limit'; readonly retryAfterSeconds: number }
  /** Not sent, for a reason that the provider or the operator has to mend. */
  | { readonly status: 'failed' }
  /** The provider gave no clear answer, so the message may still arrive. */
  | { readonly status: 'unknown' };

export interface SmsSender {
  /** Logs why a message was not sent, and does not reject. */
  send(message: TextMessage): Promise<SmsOutcome>;
}

/** Contacts nobody. A sandbox gives the code in its answer instead. */
export const sandboxSms = (logger: Logger): SmsSender => ({
  send({ kind }) {
    logger.debug({ kind }, 'text message not sent: this is the sandbox');
    return Promise.resolve({ status: 'sent' });
  },
});
