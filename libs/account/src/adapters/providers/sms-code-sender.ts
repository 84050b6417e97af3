import type { PlatformFor } from '@tandian/context';
import { Unavailable, type Wording } from '@tandian/kernel';
import type { CodeSender } from '../../application/gateways/code-sender';
import type { AccountRules } from '../../domain/account-rules';
import {
  CountryNotServed,
  PhoneOptedOut,
  PhoneUnreachable,
  TooManyCodes,
} from '../../domain/phone-verification/phone-verification';

const wording = (code: string, minutes: number): Wording => ({
  en: `Your Tandian code is ${code}. It works for ${minutes} minutes. Tell it to nobody.`,
  zh: `【探店】你的验证码是 ${code}，${minutes} 分钟内有效，请勿告知他人。`,
});

export const smsCodeSender = (
  { sms, mode }: Pick<PlatformFor<never>, 'sms' | 'mode'>,
  rules: AccountRules,
): CodeSender => ({
  async send(to, code, language) {
    const text = wording(code, rules.codeLifetimeMinutes)[language];
    const outcome = await sms.send({ kind: 'code', to, code, text });
    switch (outcome.status) {
      case 'sent':
        return { isConfirmed: true, sandboxCode: mode === 'sandbox' ? code : undefined };
      case 'unknown':
        return { isConfirmed: false };
      case 'bad_number':
        throw PhoneUnreachable();
      case 'opted_out':
        throw PhoneOptedOut();
      case 'country_not_served':
        throw CountryNotServed();
      case 'phone_limit':
        throw TooManyCodes('phone', outcome.retryAfterSeconds);
      case 'account_limit':
        throw TooManyCodes('platform', outcome.retryAfterSeconds);
      case 'no_template':
      case 'failed':
        throw Unavailable();
    }
  },
});
