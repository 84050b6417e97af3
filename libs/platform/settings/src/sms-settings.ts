import { z } from 'zod';
import type { Environment } from './env-file';
import { jsonSetting } from './json-setting';
import { parseSettings, StartFailure } from './start-failure';

const secret = z.string().trim();
const origin = z.url({ protocol: /^https?$/, error: 'must be an http or https URL' });

const templateCode = z
  .string("must be a template's code")
  .trim()
  .min(1, "must be a template's code");

const groups = {
  alibaba: z.object({
    ALIBABA_SMS_ACCESS_KEY_ID: secret,
    ALIBABA_SMS_ACCESS_KEY_SECRET: secret,
    ALIBABA_SMS_SIGN_NAME: secret,
    ALIBABA_SMS_CODE_TEMPLATE: secret,
    ALIBABA_SMS_NOTICE_TEMPLATE: secret.optional(),
    ALIBABA_SMS_TEMPLATES: jsonSetting
      .pipe(
        z.record(z.string(), templateCode, 'must be a JSON object, such as {"visit_due": "SMS_1"}'),
      )
      .default({}),
    ALIBABA_SMS_URL: origin.default('https://dysmsapi.aliyuncs.com'),
  }),
  twilio: z.object({
    TWILIO_ACCOUNT_SID: secret.startsWith('AC', 'must start with AC'),
    TWILIO_AUTH_TOKEN: secret,
    TWILIO_FROM: secret,
    TWILIO_API_URL: origin.optional(),
  }),
};

export type SmsSettings = {
  readonly [Name in keyof typeof groups]?: z.output<(typeof groups)[Name]>;
};

export const smsSettingNames = Object.values(groups).flatMap(({ shape }) => Object.keys(shape));

/** One setting of a provider turns it on, and then all that it needs must be there. */
export function readSmsSettings(given: Environment): SmsSettings {
  const providers: SmsSettings = Object.fromEntries(
    Object.entries(groups)
      .filter(([, { shape }]) => Object.keys(shape).some((name) => name in given))
      .map(([name, schema]) => [name, parseSettings<object>(schema, given)]),
  );
  if (!providers.alibaba && !providers.twilio)
    throw new StartFailure(
      'Live mode needs a real SMS provider: set ALIBABA_SMS_ACCESS_KEY_ID or TWILIO_ACCOUNT_SID.',
    );
  return providers;
}
