import { type Logger, withTimeLimit } from '@tandian/runtime';
import type { SmsSettings } from '@tandian/settings';
import { alibabaSms } from './alibaba-sms';
import type { SmsAnswer, SmsProvider } from './sms-provider';
import type { SmsOutcome, SmsSender, TextMessage } from './sms-sender';
import { twilioSms } from './twilio-sms';

const TIME_LIMIT_MS = 10_000;

/** An error is something that the operator has to look into. */
const logLevels = {
  bad_number: 'info',
  opted_out: 'info',
  phone_limit: 'info',
  no_template: 'warn',
  country_not_served: 'error',
  account_limit: 'error',
  failed: 'error',
  unknown: 'error',
} as const satisfies Record<Exclude<SmsOutcome['status'], 'sent'>, string>;

async function sendBy(
  provider: SmsProvider,
  message: TextMessage,
  timeLimitMs: number,
): Promise<SmsAnswer> {
  try {
    return await withTimeLimit(timeLimitMs, () => provider.send(message));
  } catch (error) {
    // A provider's own error quotes the request, with its phone and its code, so only its name is kept.
    const { code, status, name } = error as Error & { code?: string; status?: number };
    return { status: 'unknown', providerCode: code ?? status ?? name };
  }
}

/** Alibaba Cloud for China, and Twilio for everywhere else. */
export function liveSms(
  settings: SmsSettings,
  logger: Logger,
  timeLimitMs = TIME_LIMIT_MS,
): SmsSender {
  const alibaba = settings.alibaba && alibabaSms(settings.alibaba);
  const twilio = settings.twilio && twilioSms(settings.twilio);
  return {
    async send(message) {
      const { country } = message.to;
      const provider = country === 'CN' ? (alibaba ?? twilio) : twilio;
      const answer: SmsAnswer = provider
        ? await sendBy(provider, message, timeLimitMs)
        : { status: 'country_not_served' };
      if (answer.status !== 'sent')
        logger[logLevels[answer.status]](
          {
            outcome: answer.status,
            provider: provider?.name,
            providerCode: answer.providerCode,
            kind: message.kind === 'code' ? 'code' : message.noticeKind,
            country,
          },
          'text message not sent',
        );
      return answer;
    },
  };
}
