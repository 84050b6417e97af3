import { Money, newId } from '@tandian/kernel';
import { after } from '@tandian/kernel/testing';
import { FormerHolder } from './former-holder';
import { blocksDeletion } from './open-money';

const cny = (amount) => Money.of(amount, 'CNY');
const waiting = { status: 'requested', kind: 'adjustment', direction: 'credit' };

describe('deleting an account', () => {
  const nothing = { total: cny(0), hasRewardOnItsWay: false, hasPendingTopUp: false, vouchers: [] };

  it.each([
    ['one fen', { total: cny(1) }],
    ['a reward that is on its way', { hasRewardOnItsWay: true }],
    ['a top-up that may yet be paid', { hasPendingTopUp: true }],
    ['a voucher that would add money', { vouchers: [waiting] }],
  ])('waits for %s', (_what, holdings) => {
    expect(blocksDeletion({ ...nothing, ...holdings })).toBe(true);
  });

  it('does not wait for a debit or a write-off', () => {
    expect(
      blocksDeletion({
        ...nothing,
        vouchers: [
          { ...waiting, direction: 'debit' },
          { ...waiting, kind: 'write_off' },
        ],
      }),
    ).toBe(false);
  });
});

it("keeps a deleted account's name for the years of the tax records, and no longer", () => {
  const nameOn = (date) =>
    after(
      FormerHolder.of(newId()),
      (it) => it.keepNameForTaxRecords('王小明', { taxRecordYears: 10 }, new Date('2030-01-01')),
      (it) => it.forgetNameIfDue(new Date(date)),
    ).state.name;
  expect(['2039-12-31', '2040-01-01'].map(nameOn)).toEqual(['王小明', null]);
});
