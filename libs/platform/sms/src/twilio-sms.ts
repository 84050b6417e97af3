import { lazy } from '@tandian/runtime';
import type { SmsSettings } from '@tandian/settings';
import type { SmsProvider } from './sms-provider';
import type { SmsOutcome } from './sms-sender';

/** Every other refusal is about the account or the sender. See https://www.twilio.com/docs/api/errors. */
const outcomesByCode: Readonly<Record<number, SmsOutcome>> = {
  21211: { status: 'bad_number' }, // Not a phone number.
  21265: { status: 'bad_number' }, // A short code.
  21266: { status: 'bad_number' }, // The sender's own number.
  21268: { status: 'bad_number' }, // A premium-rate number.
  21612: { status: 'bad_number' }, // No route from the sender.
  21614: { status: 'bad_number' }, // Not a mobile.
  21635: { status: 'bad_number' }, // A landline.
  21610: { status: 'opted_out' },
  21408: { status: 'country_not_served' },
};

export function twilioSms(settings: NonNullable<SmsSettings['twilio']>): SmsProvider {
  const load = lazy(async () => {
    const { default: twilio } = await import('twilio');
    const client = twilio(settings.TWILIO_ACCOUNT_SID, settings.TWILIO_AUTH_TOKEN, {
      timeout: 4000,
      // With the default of 20, messages would queue behind those that hang.
      maxSockets: Infinity,
    });
    if (settings.TWILIO_API_URL) client.api.baseUrl = settings.TWILIO_API_URL;
    return client;
  });
  const from = settings.TWILIO_FROM;
  const sender = from.startsWith('MG') ? { messagingServiceSid: from } : { from };

  return {
    name: 'twilio',
    async send({ to, text }) {
      try {
        await (await load()).messages.create({ ...sender, to: to.e164, body: text });
        return { status: 'sent' };
      } catch (error) {
        const { status, code } = error as { status?: number; code?: number };
        if (!status || status < 400 || status >= 500) throw error;
        const providerCode = code ?? status;
        return { ...(outcomesByCode[providerCode] ?? { status: 'failed' }), providerCode };
      }
    },
  };
}
