import { Money, newId } from '@tandian/kernel';
import {
  after,
  aMemberOfStaff,
  itMovesOnlyBy,
  refusalBy,
  refusedWith,
} from '@tandian/kernel/testing';
import { Voucher, voucherActions, voucherLifeCycle } from './voucher';

const cny = (amount) => Money.of(amount, 'CNY');
const now = new Date('2030-01-01T00:00:00Z');
const [clerk, colleague] = [aMemberOfStaff(), aMemberOfStaff()];
const merchant = { id: newId(), hasPhone: true, status: 'active' };
const wallet = `wallet:merchant:${merchant.id}`;

const aTransfer = (to = merchant) =>
  Voucher.forBankTransfer(to, cny(500), ' ｒｅｆ-0 1', '对公转账', clerk, now);
const anAdjustment = (direction, holder = merchant, amount = cny(500)) =>
  Voucher.forAdjustment(
    holder,
    { accountId: holder.id, role: 'merchant', direction, amount, memo: '补差' },
    clerk,
    now,
  );
const rules = { largeAmount: cny(1000), secondPersonRequired: false, daysUntilIndependent: 7 };
const officer = ({ accountId }, more) => ({
  id: accountId,
  grantedBy: [],
  grantedAt: null,
  ...more,
});
const approve = (it, by = colleague) => it.approve(by, [officer(clerk), officer(by)], rules, now);

describe('a voucher', () => {
  // prettier-ignore
  itMovesOnlyBy(voucherLifeCycle, { requested: aTransfer, approved: () => after(aTransfer(), approve) }, [
    ['requested', 'approved', 'a colleague approves it', 'approve', approve, ['Approved']],
    ['requested', 'rejected', 'anyone in finance rejects it', 'reject', (it) => it.reject(clerk, '录错'), ['Rejected']],
  ]);

  it('is not approved by whoever entered it', () => {
    expect(refusalBy(aTransfer(), (it) => approve(it, clerk))).toBe('second_person_required');
    expect(voucherActions(aTransfer().state, clerk)).toEqual(['reject']);
  });

  it('is announced when it is large', () => {
    const [small, large] = [999, 1000].map((amount) =>
      anAdjustment('credit', merchant, cny(amount)),
    );
    for (const voucher of [small, large]) approve(voucher);
    expect(small.events.map(({ type }) => type)).not.toContain('LargeApproved');
    expect(large.events.map(({ type }) => type)).toContain('LargeApproved');
  });

  it('needs an independent approver when it is large, if the rules ask for one', () => {
    const puppet = officer(colleague, { grantedBy: [clerk.accountId] });
    const refusalAt = (amount, secondPersonRequired) =>
      refusalBy(anAdjustment('credit', merchant, cny(amount)), (it) =>
        it.approve(colleague, [officer(clerk), puppet], { ...rules, secondPersonRequired }, now),
      );
    expect([refusalAt(1000, true), refusalAt(999, true), refusalAt(1000, false)]).toEqual([
      'not_independent',
      undefined,
      undefined,
    ]);
  });

  it('moves money only when it is approved, and in its direction', () => {
    const moved = [aTransfer(), anAdjustment('credit'), anAdjustment('debit')].map((voucher) => {
      approve(voucher);
      return voucher.events.map(
        ({ posting }) => posting?.entries.find(({ account }) => account.name === wallet).amount,
      );
    });
    expect(moved).toEqual([
      [undefined, 500],
      [undefined, 500],
      [undefined, -500],
    ]);
  });

  it("has one spelling of a bank's reference, so that it is not booked twice", () => {
    expect(aTransfer().state.reference).toBe('REF01');
  });

  it('is never for nothing', () => {
    expect(refusedWith(() => anAdjustment('credit', merchant, cny(0)))).toBe('amount_too_small');
  });

  it("can take money out of a deleted account's wallet, and put none in", () => {
    const gone = { ...merchant, status: 'deleted' };
    expect(
      [
        () => aTransfer(gone),
        () => anAdjustment('credit', gone),
        () => anAdjustment('debit', gone),
      ].map(refusedWith),
    ).toEqual(['account_deleted', 'account_deleted', undefined]);
  });
});
