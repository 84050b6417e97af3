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

  issue(code: IssuedCode, now: Date): void {
    this.change({ codes: [...this.codesBut(code.purpose), code], lastUsedAt: now });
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
