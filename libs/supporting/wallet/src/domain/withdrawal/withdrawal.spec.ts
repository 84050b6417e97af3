import { addHours, addMinutes, Money, newId } from '@tandian/kernel';
import { after, aMerchant, itMovesOnlyBy, refusalBy } from '@tandian/kernel/testing';
import { Payee } from './payee';
import { payoutFinding } from './payout-findings';
import { payoutHoldOn } from './payout-hold';
import { Withdrawal } from './withdrawal';
import { withdrawalLifeCycle } from './withdrawal-life-cycle';

const cny = (amount) => Money.of(amount, 'CNY');
const now = new Date('2030-01-01T00:00:00Z');
const rules = { minimumWithdrawal: cny(100), payoutUnclearHours: 24 };
const person = { id: newId(), hasPhone: true, status: 'active' };
const bank = { method: 'bank', name: '王小明', account: '62220202', bank: '示例银行' };
const alipay = { method: 'alipay', name: '王小明', account: 'wang@test.example', bank: null };

const request = ({ amount = 500, balance = 500, payee = alipay } = {}) =>
  Withdrawal.request(
    person,
    { role: 'merchant', balance: cny(balance) },
    cny(amount),
    Payee.parse(payee),
    rules,
    now,
  );

function approved(payee) {
  const withdrawal = request({ payee });
  withdrawal.approve(null, now);
  return withdrawal;
}

function stoppedAfterOneTry() {
  const withdrawal = approved();
  withdrawal.beginCheck(null, now);
  withdrawal.beginTransfer(null, now);
  withdrawal.stop('查无此单', rules, now);
  return withdrawal;
}

const holder = { party: 'merchant', accountId: person.id };
const sentByBank = () => after(approved(bank), (it) => it.joinBatch(newId(), null, now));
const withdrawals = {
  requested: request,
  approved,
  'approved for the bank': () => approved(bank),
  sent: () => after(approved(), (it) => it.beginCheck(null, now)),
  'sent to the bank': sentByBank,
  paid: () => after(sentByBank(), (it) => it.markPaid(now)),
  cancelled: () => after(request(), (it) => it.cancel(holder)),
};
const hears = (report) => (it) => it.follow(report, rules, now, now);
const refused = { status: 'failed', reason: 'PAYEE_NOT_EXIST', failure: 'payee_unknown' };

describe('a withdrawal', () => {
  // prettier-ignore
  itMovesOnlyBy(withdrawalLifeCycle, withdrawals, [
    ['requested', 'cancelled', 'its holder cancels it', 'cancel', (it) => it.cancel(holder), ['Cancelled']],
    ['requested', 'approved', 'finance approves it', 'approve', (it) => it.approve(null, now), ['Approved']],
    ['requested', 'rejected', 'finance rejects it', 'reject', (it) => it.reject('户名不符'), ['Rejected']],
    ['approved', 'rejected', 'finance rejects it', 'reject', (it) => it.reject('户名不符'), ['Rejected']],
    ['approved', 'sent', 'the provider is about to be called', 'send', (it) => it.beginCheck(null, now), ['Sent']],
    ['approved for the bank', 'sent', 'it joins a batch', 'send', (it) => it.joinBatch(newId(), null, now), ['Sent']],
    ['sent', 'paid', 'the provider has paid it', 'mark_paid', hears({ status: 'paid' }), ['Paid']],
    ['sent', 'failed', 'the provider refuses it for good', 'mark_failed', hears(refused), ['Failed']],
    ['sent to the bank', 'paid', 'finance marks it paid', 'mark_paid', (it) => it.markPaid(now), ['Paid']],
    ['sent to the bank', 'failed', 'finance marks it failed', 'mark_failed', (it) => it.markFailed('账号有误', now), ['Failed']],
    ['paid', 'failed', 'the bank sends it back', 'mark_failed', (it) => it.markFailed('退票', now), ['Failed']],
  ]);

  it('is cancelled only from the wallet that it came from', () => {
    expect(
      [aMerchant(), { ...holder, party: 'influencer' }].map((by) =>
        refusalBy(request(), (it) => it.cancel(by)),
      ),
    ).toEqual(['not_found', 'not_found']);
  });

  it('stays sent, and shows the error, when the answer proves nothing', () => {
    expect(
      after(withdrawals.sent(), hears({ status: 'unknown', error: 'SYSTEM_ERROR' })).state,
    ).toMatchObject({ status: 'sent', lastError: 'SYSTEM_ERROR' });
  });

  it('is brought to finance after a day without a clear answer', () => {
    const findingAfter = (hours) =>
      payoutFinding(withdrawals.sent().state, { status: 'processing' }, rules, addHours(now, hours))
        ?.kind;
    expect([23, 24].map(findingAfter)).toEqual([undefined, 'payout_unclear']);
  });

  it('may be below the minimum only if it is the whole balance', () => {
    expect(request({ amount: 20, balance: 20 }).state.status).toBe('requested');
    expect(() => request({ amount: 20, balance: 21 })).toThrow('at least ¥1.');
  });

  it('may leave out the bank on record, and may not name another', () => {
    const onRecord = Payee.parse(bank);
    onRecord.assertConfirms(Payee.parse({ ...bank, bank: null }));
    expect(() => onRecord.assertConfirms(Payee.parse({ ...bank, bank: '另一家银行' }))).toThrow(
      'not the payee on record',
    );
  });

  it.each([
    ['active', 0, null],
    ['active', 1, 'debt'],
    ['suspended', 0, 'suspension'],
    ['deleted', 0, 'deletion'],
  ])('of an account that is %s and owes %i is held by: %s', (status, owed, hold) => {
    expect(payoutHoldOn({ ...person, status }, { owed: cny(owed) })).toBe(hold);
  });

  it('is neither approved, batched nor sent while it is held', () => {
    expect(() => request().approve('debt', now)).toThrow('on hold');
    const [byBank, byAlipay] = [approved(bank), approved()];
    byBank.joinBatch(newId(), 'suspension', now);
    byAlipay.beginCheck('suspension', now);
    expect([byBank.state.status, byAlipay.state.status]).toEqual(['approved', 'approved']);
  });
});

describe('a stopped transfer', () => {
  it('is never tried again', () => {
    expect(stoppedAfterOneTry().beginTransfer(null, addHours(now, 1))).toBe(false);
  });

  it('is returned when the provider, asked ten minutes after the last try, has not heard of it', () => {
    const withdrawal = stoppedAfterOneTry();
    const statusWhenAskedAfter = (minutes) => {
      withdrawal.follow({ status: 'not_found' }, rules, addMinutes(now, minutes), addHours(now, 1));
      return withdrawal.state.status;
    };
    expect([9, 10].map(statusWhenAskedAfter)).toEqual(['sent', 'failed']);
  });

  it('is marked by hand only after a day in which the provider has not said that it is at work', () => {
    const withdrawal = stoppedAfterOneTry();
    withdrawal.follow({ status: 'processing' }, rules, addHours(now, 20), addHours(now, 20));
    expect(() => withdrawal.markFailed('查无此单', addHours(now, 43))).toThrow("provider's answer");
    withdrawal.markFailed('查无此单', addHours(now, 44));
    expect(withdrawal.state.status).toBe('failed');
  });
});
