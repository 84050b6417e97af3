import { doubtAboutBankAccount } from './bank-account';

describe('a bank account', () => {
  it.each([
    ['6222 0212', 'CN', 'short'],
    ['12345678', 'CN', 'short'],
    ['6222 0212 3456', 'CN', 'short'],
    ['62220202OO112233445', 'CN', 'letters'],
    ['4111-1111-llll-1111', 'FR', 'letters'],
    ['5719000000I0001', 'CN', 'letters'],
    ['4111111111111112', 'CN', 'card'],
    ['６２２２ ０２１２ ３４５６ ７８９０ １２７', 'CN', 'card'],
    ['622202123456789013', 'CN', 'card'],
    ['62220212345678901281', 'CN', 'card'],
    ['GB82 WEST 1234 5698 7654 33', 'GB', 'IBAN'],
    ['de89 3704 0044 0532 0130 0', 'CN', 'IBAN'],
    ['DE89 3704', 'DE', 'IBAN'],
    ['888888888888', 'CN', 'one digit'],
  ])('%s is doubted in %s: %s', (account, country, cause) => {
    expect(doubtAboutBankAccount(account, country).en).toContain(cause);
  });

  it.each([
    ['6222 0212 3456 7890 128', 'CN', 'a card'],
    ['4111111111111111', 'US', 'a card'],
    ['gb82 west 1234 5698 7654 32', 'GB', 'an IBAN'],
    ['571900000010001', 'CN', "a company's"],
    ['1202021109900012345', 'CN', "a company's, as long as a card"],
    ['4000023009200123451', 'CN', "a company's that begins like a card"],
    ['33050161963500000123', 'CN', "a company's"],
    ['NRA571900000010001', 'CN', "a foreign company's"],
    ['62345678', 'GB', 'a British one'],
    ['', 'CN', 'not typed yet'],
  ])('%j is not doubted in %s: it is %s', (account, country) => {
    expect(doubtAboutBankAccount(account, country)).toBeUndefined();
  });
});
