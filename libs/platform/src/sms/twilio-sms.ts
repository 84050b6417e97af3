import { lazy } from '../lazy';
import type { SmsSettings } from '../settings/sms-settings';
import type { SmsSender } from './sms-sender';

export function twilioSms(settings: NonNullable<SmsSettings['twilio']>): SmsSender {
  const load = lazy(async () => {
    const { default: twilio } = await import('twilio');
    const client = twilio(settings.TWILIO_ACCOUNT_SID, settings.TWILIO_AUTH_TOKEN, {
      timeout: 4000,
    });
    if (settings.TWILIO_API_URL) client.api.baseUrl = settings.TWILIO_API_URL;
    return client;
  });
  const from = settings.TWILIO_FROM;
  const sender = from.startsWith('MG') ? { messagingServiceSid: from } : { from };

  return {
    async send({ to, text }) {
      await (await load()).messages.create({ ...sender, to: to.e164, body: text });
    },
  };
}
