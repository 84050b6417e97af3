import { createRequire } from 'node:module';
import type * as AlibabaSdk from '@alicloud/dysmsapi20170525';
import { lazy } from '../lazy';
import type { SmsSettings } from '../settings/sms-settings';
import type { SmsSender } from './sms-sender';

const TIMEOUT_MS = 4000;
/** Alibaba Cloud refuses a longer value for a template's variable. */
const MAX_VARIABLE_LENGTH = 35;

/** Chinese carriers take only approved templates, so this sends a template's variable, not our text. */
export function alibabaSms(settings: NonNullable<SmsSettings['alibaba']>): SmsSender {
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
    async send(message) {
      const { client, Request } = await load();
      const [templateCode, variables] =
        message.kind === 'code'
          ? [settings.ALIBABA_SMS_CODE_TEMPLATE, { code: message.code }]
          : [
              settings.ALIBABA_SMS_NOTICE_TEMPLATE,
              { notice: message.notice.slice(0, MAX_VARIABLE_LENGTH) },
            ];
      const { body } = await client.sendSms(
        new Request({
          phoneNumbers: message.to.national,
          signName: settings.ALIBABA_SMS_SIGN_NAME,
          templateCode,
          templateParam: JSON.stringify(variables),
        }),
      );
      if (body?.code !== 'OK') throw Object.assign(new Error('refused'), { code: body?.code });
    },
  };
}
