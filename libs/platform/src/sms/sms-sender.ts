import type { PhoneNumber } from '@tandian/kernel';
import type { Logger } from '../logger';

type TextMessage = { readonly to: PhoneNumber; readonly text: string } & (
  | { readonly kind: 'code'; readonly code: string }
  | { readonly kind: 'notice'; readonly notice: string }
);

export interface SmsSender {
  /** Rejects when the provider did not take the message. */
  send(message: TextMessage): Promise<void>;
}

/** Contacts nobody. A sandbox gives the code in its answer instead. */
export const sandboxSms = (logger: Logger): SmsSender => ({
  send({ kind }) {
    logger.debug({ kind }, 'text message not sent: this is the sandbox');
    return Promise.resolve();
  },
});
