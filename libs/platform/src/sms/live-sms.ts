import type { SmsSettings } from '../settings/sms-settings';
import { alibabaSms } from './alibaba-sms';
import type { SmsSender } from './sms-sender';
import { twilioSms } from './twilio-sms';

/** Alibaba Cloud for China, and Twilio for everywhere else. */
export function liveSms(providers: SmsSettings): SmsSender {
  const alibaba = providers.alibaba && alibabaSms(providers.alibaba);
  const twilio = providers.twilio && twilioSms(providers.twilio);
  return {
    async send(message) {
      const { country } = message.to;
      const sender = country === 'CN' ? (alibaba ?? twilio) : twilio;
      if (!sender) throw new Error(`No SMS provider is set up for ${country}.`);
      // A provider's own error quotes the request, with its phone and its code, so only its name is kept.
      await sender.send(message).catch(({ code, status }: { code?: string; status?: number }) => {
        throw new Error(
          `${sender === alibaba ? 'Alibaba Cloud' : 'Twilio'} took no message: ${code ?? status ?? 'no answer'}`,
        );
      });
    },
  };
}
