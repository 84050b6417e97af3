import { refusal } from '@tandian/kernel';

const MIN_LENGTH = 8;
const MAX_LENGTH = 200;

const WeakPassword = refusal('weak_password', 'invalid', () => ({
  en: `A password has ${MIN_LENGTH} to ${MAX_LENGTH} characters.`,
  zh: `密码长度须为 ${MIN_LENGTH} 至 ${MAX_LENGTH} 个字符。`,
  field: 'password',
}));

/** A new password that is good enough. Its text is private, so that no log or JSON can show it. */
export class Password {
  readonly #text: string;

  private constructor(text: string) {
    this.#text = text;
  }

  static parse(text: string): Password {
    if (text.length < MIN_LENGTH || text.length > MAX_LENGTH) throw WeakPassword();
    return new Password(text);
  }

  reveal(): string {
    return this.#text;
  }
}
