import { plainText, refusal } from '@tandian/kernel';

export const InvalidEmail = refusal('invalid_email', 'invalid', () => ({
  en: 'This is not an e-mail address.',
  zh: '邮箱地址无效。',
  field: 'email',
}));

/** In lower case: no provider in use tells two addresses apart by case, and no user expects it. */
export class Email {
  private constructor(readonly address: string) {}

  static parse(typed: string): Email {
    const address = plainText(typed).toLowerCase();
    if (address.length > 254 || !/^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(address))
      throw InvalidEmail();
    return new Email(address);
  }
}
