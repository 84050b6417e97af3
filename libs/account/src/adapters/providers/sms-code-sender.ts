import { Unavailable, type Wording } from '@tandian/kernel';
import type { PlatformFor } from '@tandian/platform';
import type { CodeSender } from '../../application/gateways/code-sender';
import type { AccountRules } from '../../domain/account-rules';

const wording = (code: string, minutes: number): Wording => ({
  en: `Your Tandian code is ${code}. It works for ${minutes} minutes. Tell it to nobody.`,
  zh: `【探店】你的验证码是 ${code}，${minutes} 分钟内有效，请勿告知他人。`,
});

export const smsCodeSender = (
  { sms, mode, logger }: Pick<PlatformFor<never>, 'sms' | 'mode' | 'logger'>,
  rules: AccountRules,
): CodeSender => ({
  async send(to, code, language) {
    try {
      await sms.send({
        kind: 'code',
        to,
        code,
        text: wording(code, rules.codeLifetimeMinutes)[language],
      });
    } catch (err) {
      logger.error({ err }, 'could not send a code');
      throw Unavailable();
    }
    return mode === 'sandbox' ? { sandboxCode: code } : {};
  },
});
