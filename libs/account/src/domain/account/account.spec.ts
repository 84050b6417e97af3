import { newId, PhoneNumber } from '@tandian/kernel';
import { after, aMemberOfStaff, itMovesOnlyBy, refusalBy } from '@tandian/kernel/testing';
import { Account, accountLifeCycle } from './account';
import { Email } from './email';
import { emptyProfile } from './profile';

const now = new Date('2030-01-01T00:00:00Z');
const admin = aMemberOfStaff();
const [phone, newPhone] = ['13800138000', '13800138001'].map((it) =>
  PhoneNumber.parseMobile(it, 'CN'),
);
const login = { email: Email.parse('wang@test.example'), passwordHash: 'hash' };

const aCustomer = () => Account.withPhone(phone, now);
const aReviewer = () => Account.forStaff(login, ['reviewer'], null, now);
const suspend = (it) => it.suspend(admin, '刷单', now);
const accounts = {
  active: aCustomer,
  suspended: () => after(aCustomer(), suspend),
  deleted: () => after(aCustomer(), (it) => it.delete([])),
};

describe('an account', () => {
  // prettier-ignore
  itMovesOnlyBy(accountLifeCycle, accounts, [
    ['active', 'suspended', 'an admin suspends it', 'suspend', suspend, ['Suspended']],
    ['suspended', 'active', 'an admin reinstates it', 'reinstate', (it) => it.reinstate(), ['Reinstated']],
    ['active', 'deleted', 'its owner deletes it', 'delete', (it) => it.delete([]), ['Deleted']],
  ]);

  it('gets each role by signing in to it, once', () => {
    const account = aCustomer();
    for (const party of ['merchant', 'influencer', 'merchant']) account.signIn(party);
    expect(account.state.roles).toEqual(['merchant', 'influencer']);
  });

  it('is staff or a customer, and never both', () => {
    expect(refusalBy(aCustomer(), (it) => it.signIn('staff'))).toBe('wrong_credentials');
    expect(refusalBy(aReviewer(), (it) => it.signIn('merchant'))).toBe('wrong_credentials');
    expect(refusalBy(aCustomer(), (it) => it.assignStaffRoles(admin, ['admin']))).toBe('not_found');
    expect(refusalBy(aReviewer(), (it) => it.changePhone(phone))).toBe('not_found');
  });

  it('tells a suspended person why, and a deleted one nothing', () => {
    expect(() => accounts.suspended().signIn('merchant')).toThrow('刷单');
    expect(refusalBy(accounts.deleted(), (it) => it.signIn('merchant'))).toBe('wrong_credentials');
  });

  it('binds a phone only if it has none, and gives up the old one when it changes', () => {
    expect(refusalBy(aCustomer(), (it) => it.bindPhone(newPhone))).toBe('phone_already_bound');
    expect(refusalBy(Account.withEmail(login, now), (it) => it.boundPhone())).toBe(
      'phone_required',
    );
    const account = after(aCustomer());
    account.changePhone(newPhone);
    expect(account.events).toEqual([{ type: 'PhoneChanged', gaveUp: ['phone:+8613800138000'] }]);
  });

  it('changes only the parts of its profile that are given', () => {
    const { state } = after(
      aCustomer(),
      (it) => it.updateProfile({ nickname: '小满', city: '杭州' }),
      (it) => it.updateProfile({ city: null }),
    );
    expect(state.profile).toMatchObject({ nickname: '小满', city: null });
  });

  it('is not deleted while it has open business, and keeps nothing personal once it is', () => {
    const account = after(aCustomer(), (it) => it.updateProfile({ nickname: '小满' }));
    expect(refusalBy(account, (it) => it.delete(['money']))).toBe('open_business');
    account.delete([]);
    expect(account.state).toMatchObject({ phone: null, email: null, profile: emptyProfile });
  });

  it('is recognised once as each former account, and never as itself', () => {
    const [account, formerId] = [after(aCustomer()), newId()];
    account.recogniseAs([account.state.id, formerId]);
    account.recogniseAs([formerId]);
    expect(account.events).toEqual([{ type: 'Returned', formerId }]);
  });
});

describe('a member of staff', () => {
  const codeOfStep = (step) => () => step;
  const enrolled = () =>
    after(
      aReviewer(),
      (it) => it.startTotp('secret'),
      (it) => it.confirmTotp(codeOfStep(5)),
    );

  it('cannot suspend themselves, or set their own roles or password', () => {
    const account = aReviewer();
    const self = { party: 'staff', accountId: account.state.id };
    const tries = [
      (it) => it.suspend(self, '误操作', now),
      (it) => it.assignStaffRoles(self, []),
      (it) => it.assignStaffPassword(self, 'new'),
    ];
    expect(tries.map((command) => refusalBy(account, command))).toEqual(
      Array(3).fill('not_on_oneself'),
    );
  });

  it('needs a new code from their authenticator at each sign-in', () => {
    const account = enrolled();
    const checks = [undefined, codeOfStep(null), codeOfStep(5), codeOfStep(6), codeOfStep(6)];
    expect(checks.map((check) => refusalBy(account, (it) => it.signIn('staff', check)))).toEqual([
      'totp_required',
      'wrong_totp',
      'wrong_totp',
      undefined,
      'wrong_totp',
    ]);
  });

  it('learns of their suspension only with a right code, which is not spent on it', () => {
    const account = after(enrolled(), suspend);
    expect(
      [null, 6].map((step) => refusalBy(account, (it) => it.signIn('staff', codeOfStep(step)))),
    ).toEqual(['wrong_totp', 'account_suspended']);
  });

  it('gets another authenticator only after an admin has set a new password', () => {
    const account = enrolled();
    expect(refusalBy(account, (it) => it.startTotp('another'))).toBe('totp_already_enrolled');
    account.assignStaffPassword(admin, 'new');
    expect(refusalBy(account, (it) => it.startTotp('another'))).toBeUndefined();
  });
});
