import type * as AlibabaSdk from '@alicloud/dysmsapi20170525';
import { lazy } from '@tandian/runtime';
import type { SmsSettings } from '@tandian/settings';
import { createRequire } from 'node:module';
import { templateParamOf } from './alibaba-templates';
import type { SmsAnswer, SmsProvider } from './sms-provider';
import type { SmsOutcome, TextMessage } from './sms-sender';

type AlibabaSettings = NonNullable<SmsSettings['alibaba']>;

const TIMEOUT_MS = 4000;
const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];

/** Only the message says which of a phone's limits was reached, as in 触发小时级流控Permits:5. */
function periodOfLimit(message: string): number {
  if (/分钟|minute/i.test(message)) return MINUTE;
  return /天|day/i.test(message) ? DAY : HOUR;
}

function outcomeOf(code: string, message: string): SmsOutcome {
  switch (code) {
    case 'OK':
      return { status: 'sent' };
    case 'isv.MOBILE_NUMBER_ILLEGAL':
    case 'isv.BLACK_KEY_CONTROL_LIMIT':
      return { status: 'bad_number' };
    case 'isv.BUSINESS_LIMIT_CONTROL':
      return { status: 'phone_limit', retryAfterSeconds: periodOfLimit(message) };
    case 'isv.DAY_LIMIT_CONTROL':
    case 'isv.MONTH_LIMIT_CONTROL':
      // The operator can raise these at any time.
      return { status: 'account_limit', retryAfterSeconds: HOUR };
    default:
      return { status: 'failed' };
  }
}

/** A notice goes by the template of its kind, or else by the general one, which gets its title. */
function templateFor(
  message: TextMessage,
  settings: AlibabaSettings,
): { templateCode: string; templateParam: string } | undefined {
  if (message.kind === 'code')
    return {
      templateCode: settings.ALIBABA_SMS_CODE_TEMPLATE,
      templateParam: JSON.stringify({ code: message.code }),
    };
  const ofKind = settings.ALIBABA_SMS_TEMPLATES[message.noticeKind];
  if (ofKind) return { templateCode: ofKind, templateParam: templateParamOf(message.variables) };
  const general = settings.ALIBABA_SMS_NOTICE_TEMPLATE;
  if (!general) return undefined;
  return {
    templateCode: general,
    templateParam: templateParamOf({ notice: { type: 'text', value: message.title } }),
  };
}

/** The gateway refuses a bad key or signature with an HTTP 4xx, which the SDK throws. */
function gatewayRefusalOf(error: unknown): SmsAnswer {
  const { statusCode, code } = error as { statusCode?: number; code?: string };
  if (!statusCode || statusCode >= 500) throw error;
  return { status: 'failed', providerCode: code ?? statusCode };
}

/** Chinese carriers take only approved templates, so this sends a template's variables, not our text. */
export function alibabaSms(settings: AlibabaSettings): SmsProvider {
  const load = lazy(() => {
    // The SDK is CommonJS with a `default` of its own, which bundlers and test runners unwrap differently.
    const sdk = createRequire(__filename)('@alicloud/dysmsapi20170525') as typeof AlibabaSdk;
    const { host, protocol } = new URL(settings.ALIBABA_SMS_URL);
    const config = {
      accessKeyId: settings.ALIBABA_SMS_ACCESS_KEY_ID,
      accessKeySecret: settings.ALIBABA_SMS_ACCESS_KEY_SECRET,
      endpoint: host,
      protocol: protocol.slice(0, -1),
      connectTimeout: TIMEOUT_MS,
      readTimeout: TIMEOUT_MS,
    };
    return Promise.resolve({
      client: new sdk.default(config as ConstructorParameters<typeof sdk.default>[0]),
      Request: sdk.SendSmsRequest,
    });
  });

  return {
    name: 'alibaba',
    async send(message) {
      const template = templateFor(message, settings);
      if (!template) return { status: 'no_template' };
      const { client, Request } = await load();
      const request = new Request({
        phoneNumbers: message.to.national,
        signName: settings.ALIBABA_SMS_SIGN_NAME,
        ...template,
      });
      return client
        .sendSms(request)
        .then(
          ({ body }): SmsAnswer =>
            body?.code
              ? { ...outcomeOf(body.code, body.message ?? ''), providerCode: body.code }
              : { status: 'unknown' },
          gatewayRefusalOf,
        );
    },
  };
}
