import {
  addMinutes,
  Aggregate,
  type PhoneNumber,
  refusal,
  type Refusal,
  secondsUntil,
} from '@tandian/kernel';
import type { AccountRules } from '../account-rules';

export const codePurposes = [
  'sign_in',
  'bind_phone',
  'change_phone',
  'reset_password',
  'change_payee',
] as const;
export type CodePurpose = (typeof codePurposes)[number];

export const WrongCode = refusal('wrong_code', 'invalid', (field: string) => ({
  en: 'The code is wrong, used or expired.',
  zh: '验证码错误、已使用或已过期。',
  field,
}));

export const TooManyGuesses = refusal(
  'too_many_guesses',
  'rate_limited',
  (retryAfterSeconds: number) => ({
    en: `Too many wrong codes for this phone. Try again in ${Math.ceil(retryAfterSeconds / 60)} minutes.`,
    zh: `验证码错误次数过多，请 ${Math.ceil(retryAfterSeconds / 60)} 分钟后再试。`,
    facts: { retryAfterSeconds },
  }),
);

export const CountryNotServed = refusal('country_not_served', 'invalid', () => ({
  en: 'Codes cannot be sent to phones of this country.',
  zh: '暂不支持向该国家或地区的手机号发送验证码。',
  field: 'phone',
}));

export const PhoneUnreachable = refusal('phone_unreachable', 'invalid', () => ({
  en: 'This number cannot receive text messages. Check it, or use another mobile.',
  zh: '该号码无法接收短信，请核对号码或换一个手机号。',
  field: 'phone',
}));

export const PhoneOptedOut = refusal('phone_opted_out', 'invalid', () => ({
  en: 'This number has replied STOP to our messages. Reply START, and then ask for a code again.',
  zh: '该号码已回复 STOP 退订短信。请先回复 START，再重新获取验证码。',
  field: 'phone',
}));

export const TooManyCodes = refusal(
  'too_many_codes',
  'rate_limited',
  (limited: 'phone' | 'platform', retryAfterSeconds: number) => {
    const minutes = Math.ceil(retryAfterSeconds / 60);
    const cause =
      limited === 'phone'
        ? {
            en: 'This phone has had as many codes as the SMS provider allows.',
            zh: '该手机号获取验证码的次数已达短信服务商的上限。',
          }
        : {
            en: 'The platform has sent as many messages as the SMS provider allows.',
            zh: '平台的短信发送量已达短信服务商的上限。',
          };
    return {
      en: `${cause.en} Use the last code if you have one, or try again in ${minutes} min.`,
      zh: `${cause.zh}请使用最近收到的验证码，或 ${minutes} 分钟后再试。`,
      facts: { retryAfterSeconds },
    };
  },
);

export const CodeMayNotArrive = refusal('unavailable', 'unavailable', () => ({
  en: 'The SMS provider did not answer. If a code arrives, it works. If none does, ask again in a minute.',
  zh: '短信服务商没有响应。如果收到验证码，可以直接使用；否则请一分钟后重新获取。',
  facts: { retryAfterSeconds: 60 },
}));

export function assertCanReceiveCodes({ country }: PhoneNumber, rules: AccountRules): void {
  if (!country || !rules.smsCountries.includes(country)) throw CountryNotServed();
}

export interface IssuedCode {
  readonly purpose: CodePurpose;
  readonly digest: string;
  readonly expiresAt: Date;
}

export interface PhoneVerificationState {
  /** The phone, in E.164. */
  readonly id: string;
  readonly codes: readonly IssuedCode[];
  readonly wrongGuesses: readonly Date[];
  readonly lastUsedAt: Date;
}

/** The codes sent to one phone. Wrong guesses count against the phone, so a new code buys none. */
export class PhoneVerification extends Aggregate<PhoneVerificationState> {
  #proven = false;

  static of(phone: PhoneNumber, now: Date): PhoneVerification {
    return new PhoneVerification({ id: phone.e164, codes: [], wrongGuesses: [], lastUsedAt: now });
  }

  static restore(state: PhoneVerificationState): PhoneVerification {
    return new PhoneVerification(state);
  }

  /** A code that was sent replaces the earlier ones for its purpose. */
  issue(code: IssuedCode, now: Date): void {
    this.change({ codes: [...this.codesBut(code.purpose), code], lastUsedAt: now });
  }

  /**
   * A code that may or may not have been sent works beside the earlier ones. Each helps a guesser, so
   * only two of those stay: the first, which is the one that surely arrived if any did, and the last.
   */
  issueUnconfirmed(code: IssuedCode, now: Date): void {
    const earlier = this.state.codes.filter(
      ({ purpose, expiresAt }) => purpose === code.purpose && expiresAt > now,
    );
    const kept = earlier.filter((_code, index) => index === 0 || index === earlier.length - 1);
    this.change({ codes: [...this.codesBut(code.purpose), ...kept, code], lastUsedAt: now });
  }

  /** Does not refuse a wrong guess, because that would undo its counting: see `assertProven`. */
  guess(purpose: CodePurpose, digest: string, now: Date, rules: AccountRules): void {
    const forgottenAt = (guess: Date): Date => addMinutes(guess, rules.guessWindowMinutes);
    const recent = this.state.wrongGuesses.filter((guess) => forgottenAt(guess) > now);
    const locking = recent.at(-rules.maxWrongGuesses);
    if (locking) throw TooManyGuesses(secondsUntil(forgottenAt(locking), now));

    this.#proven = this.state.codes.some(
      (code) => code.purpose === purpose && code.digest === digest && code.expiresAt > now,
    );
    this.change(
      this.#proven
        ? { codes: this.codesBut(purpose) }
        : { wrongGuesses: [...recent, now], lastUsedAt: now },
    );
  }

  assertProven(otherwise: () => Refusal): void {
    if (!this.#proven) throw otherwise();
  }

  private codesBut(purpose: CodePurpose): IssuedCode[] {
    return this.state.codes.filter((code) => code.purpose !== purpose);
  }
}

export interface PhoneVerificationRepository {
  /** Starts from `blank` for a phone that has no record yet. */
  updateOrStart(
    blank: PhoneVerification,
    decide: (verification: PhoneVerification) => void,
  ): Promise<PhoneVerification>;
}
