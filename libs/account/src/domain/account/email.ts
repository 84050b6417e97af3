import { plainText, refusal } from '@tandian/kernel';

const InvalidEmail = refusal('invalid_email', 'invalid', () => ({
  en: 'This is not an e-mail address.',
  zh: '邮箱地址无效。',
  field: 'email',
}));

/** Leaves out the punctuation that a paste brings along, which would make another address of it. */
const ADDRESS = /^[^\s\p{Cc}@<>()[\],;:"\\]+@[\p{L}\p{M}\d-]+(\.[\p{L}\p{M}\d-]+)+$/u;

/** In lower case: no provider in use tells two addresses apart by case, and no user expects it. */
export class Email {
  private constructor(readonly address: string) {}

  static parse(typed: string): Email {
    const address = plainText(typed).toLowerCase();
    if (address.length > 254 || !ADDRESS.test(address)) throw InvalidEmail();
    return new Email(address);
  }
}
