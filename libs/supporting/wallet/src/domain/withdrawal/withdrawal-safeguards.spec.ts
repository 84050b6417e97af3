import { addDays, Money, newId } from '@tandian/kernel';
import { after, codesOf, refusalBy } from '@tandian/kernel/testing';
import { Payee } from './payee';
import { Withdrawal } from './withdrawal';
import { signalsOfWithdrawal } from './withdrawal-signals';

const cny = (amount) => Money.of(amount, 'CNY');
const now = new Date('2030-01-01T00:00:00Z');
const rules = { minimumWithdrawal: cny(100), largeAmount: cny(1000), daysUntilIndependent: 7 };
const person = { id: newId(), hasPhone: true, status: 'active' };

const request = ({ amount = 500, role = 'merchant', account = '6222021234567890128' } = {}) =>
  Withdrawal.request(
    person,
    { role, balance: cny(amount) },
    cny(amount),
    Payee.parse({ method: 'bank', name: '王小明', account, bank: '示例银行' }),
    rules,
    now,
  );

describe("a withdrawal's signals", () => {
  const calm = {
    recentTopUps: cny(0),
    wasPaidBefore: true,
    wasPayeeChanged: false,
    sharers: [],
    openIncidents: 0,
    country: 'CN',
  };
  const codes = (more) => codesOf(signalsOfWithdrawal(request(more).state, { ...calm, ...more }));

  // prettier-ignore
  it.each([
[['unspent_top_up'], 'half of a recent top-up', { recentTopUps: cny(1000) }],
[[], 'what is left of a top-up that was mostly spent', { recentTopUps: cny(1001) }],
[[], 'the earnings of an influencer who also has a shop', { recentTopUps: cny(500), role: 'influencer' }],
[['new_payee'], 'a payee that was never paid', { wasPaidBefore: false }],
[['changed_payee'], 'a payee that was just changed', { wasPaidBefore: false, wasPayeeChanged: true }],
[[], 'the usual payee', {}],
[['shared_payee'], "a stranger's payee", { sharers: [{ isCounterparty: false }] }],
[['shared_payee', 'payee_of_counterparty'], 'the payee of the other side', { sharers: [{ isCounterparty: true }] }],
[['doubtful_account_number'], 'a mistyped card', { account: '4111111111111112' }],
[[], 'the card as it is', { account: '4111111111111111' }],
[['doubtful_account_number'], 'a mistyped IBAN', { account: 'GB82WEST12345698765433' }],
[[], 'the IBAN as it is', { account: 'GB82WEST12345698765432' }],
[['doubtful_account_number'], 'one digit over and over', { account: '888888888888' }],
[['doubtful_account_number'], 'the start of a card', { account: '6222 0212' }],
[['doubtful_account_number'], 'letters among the digits', { account: '62220202OO112233445' }],
[[], 'a company account as long as a card', { account: '1202021109900012345' }],
[[], 'a company account, which has no check digit', { account: '571900000010001' }],
[['open_incident'], 'an account with an open incident', { openIncidents: 1 }],
])('are %j for %s', (expected, _what, more) => {
expect(codes(more)).toEqual(expected);
});
});

describe('a second person', () => {
  const officer = (more) => ({ id: newId(), grantedBy: [], grantedAt: null, ...more });
  const first = officer();
  const approve =
    (signer, proposer = null) =>
    (it) =>
      it.approve(null, now, { proposer, signer, rules });
  const proposed = () => after(request({ amount: 1000 }), approve(first));

  it('is needed for a large payout, and not for a smaller one', () => {
    expect(after(request({ amount: 999 }), approve(first)).state.status).toBe('approved');
    expect(proposed().state).toMatchObject({ status: 'requested', proposerId: first.id });
    expect(after(proposed(), approve(officer(), first)).state).toMatchObject({
      status: 'approved',
      proposerId: null,
    });
  });

  it.each([
    ['the same person', () => first, 'second_person_required'],
    [
      'someone whose access is six days old',
      () => officer({ grantedAt: addDays(now, -6) }),
      'not_independent',
    ],
  ])('is not %s', (_who, second, code) => {
    expect(refusalBy(proposed(), approve(second(), first))).toBe(code);
  });

  it('only takes the place of the first if either gave the other their access', () => {
    const [added, admin] = [officer({ grantedBy: [first.id] }), officer()];
    expect(
      after(proposed(), approve(admin, { ...first, grantedBy: [admin.id] })).state,
    ).toMatchObject({ status: 'requested', proposerId: admin.id });
    const withdrawal = after(proposed(), approve(added, first));
    expect(withdrawal.state).toMatchObject({ status: 'requested', proposerId: added.id });
    expect(after(withdrawal, approve(officer({ grantedBy: [first.id] }), added)).state.status).toBe(
      'approved',
    );
  });

  it('is needed to turn a paid withdrawal of any size into a failed one', () => {
    const withdrawal = after(request(), approve(first));
    withdrawal.joinBatch(newId(), null, now);
    withdrawal.markPaid(now);
    const bounce = (signer, proposer) =>
      after(withdrawal, (it) => it.markFailed('退票', now, { proposer, signer, rules })).state
        .status;
    expect([bounce(first, null), bounce(officer(), first)]).toEqual(['paid', 'failed']);
  });
});
