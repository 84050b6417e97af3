import { company, individual } from '../testing/buyers';
import { Buyer } from './buyer';

function faultyFieldOf(details, country = 'CN') {
  try {
    Buyer.of(details, country);
  } catch (refusal) {
    return refusal.explanation.field;
  }
}

describe('a buyer', () => {
  it('has its numbers as they are printed, however they were typed', () => {
    const typed = {
      ...company,
      taxId: '９１３５ 0100-m000100y43',
      bankAccount: '1202 0202 0900 0012 345',
    };
    expect(Buyer.of(typed, 'CN').details).toEqual(company);
  });

  it('needs only a name if it is an individual', () => {
    expect(Buyer.of(individual, 'CN').details).toEqual(individual);
  });

  it('has a tax id of any usual form outside China', () => {
    expect(Buyer.of({ ...company, taxId: 'de 123456789' }, 'DE').details.taxId).toBe('DE123456789');
    expect(faultyFieldOf({ ...company, taxId: '<b>' }, 'DE')).toBe('taxId');
  });

  it.each([
    ['a company without a tax id', { taxId: null }, 'taxId'],
    ['a tax id with one character mistyped', { taxId: '91350100M000100Y44' }, 'taxId'],
    ['a tax id that lacks a character', { taxId: '91350100M000100Y4' }, 'taxId'],
    ['an individual with a tax id', { type: 'individual' }, 'taxId'],
    ['without a name', { name: '' }, 'name'],
    ['a bank without an account', { bankAccount: null }, 'bankAccount'],
    ['an account without a bank', { bank: null }, 'bank'],
    ['an account that is no number', { bankAccount: '见附件' }, 'bankAccount'],
  ])('is never %s', (_what, changes, field) => {
    expect(faultyFieldOf({ ...company, ...changes })).toBe(field);
  });
});
