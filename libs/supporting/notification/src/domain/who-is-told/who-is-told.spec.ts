import { customerParties, isTexted } from '../notification';
import { ofFinance, ofVouchers, ofWithdrawals } from './of-money';
import { ofOrders } from './of-orders';
import { ofStores, ofTransfers } from './of-stores';
import { ofStandings, ofTasks } from './of-tasks';
import { ofTeams } from './of-teams';
import { roleToldOf } from './on-a-team';

const sides = { merchantId: 'merchant', influencerId: 'influencer' };
const holder = { accountId: 'influencer', role: 'influencer' };
const gaveUp = { status: 'abandoned', claimedAt: new Date(0) };

// prettier-ignore
it.each([
  ['a merchant is not told that they closed their own order', ofOrders.closed, { cause: 'merchant' }, []],
  ['a merchant is told that staff closed their order', ofOrders.closed, { cause: 'staff' }, ['merchant order_closed']],
  ['a merchant hears of an applicant whom they are to pick', ofTasks.applied, { selection: 'merchant_picks' }, ['merchant application_received']],
  ['a merchant does not hear of one whom the platform picks', ofTasks.applied, { selection: 'platform_picks' }, []],
  ['only the applicant hears that an application has ended', ofTasks.ended, { status: 'declined', claimedAt: null }, ['influencer application_ended']],
  ['both sides hear that a task has expired', ofTasks.ended, { ...gaveUp, status: 'expired' }, ['influencer task_ended', 'merchant task_ended']],
  ['only the merchant hears that an influencer gave up', ofTasks.ended, gaveUp, ['merchant task_ended']],
  ['the merchant hears when that was after the visit', ofTasks.ended, { ...gaveUp, visited: true }, ['merchant left_after_visit']],
  ['an excused influencer is not blamed for it', ofTasks.ended, { ...gaveUp, visited: true, excused: true }, ['merchant task_ended']],
  ['the other side hears of a dispute', ofTasks.disputed, { by: 'merchant' }, ['influencer task_disputed']],
  ['the other side hears that a suspension has paused a task', ofTasks.paused, { suspended: 'influencer' }, ['merchant task_paused']],
  ['an influencer hears that the store has moved', ofTasks.excused, { cause: 'store_moved', ended: false }, ['influencer store_moved']],
  ['an excuse is no news to a task that has ended', ofTasks.excused, { cause: 'store_closed', ended: true }, []],
  ['a reminder goes to whoever has to act', ofTasks.deadlineNear, { status: 'approved' }, ['merchant acceptance_due']],
  ['nobody is reminded of what waits for staff', ofTasks.deadlineNear, { status: 'submitted' }, []],
  ['an influencer hears of lost credit', ofStandings.creditChanged, { points: -5, reason: 'abandoned' }, ['influencer credit_lost']],
  ['an influencer hears of credit that is given back', ofStandings.creditChanged, { points: 5, reason: 'excused' }, ['influencer credit_restored']],
  ['credit that is earned is no news', ofStandings.creditChanged, { points: 2, reason: 'completed' }, []],
  ['a store without an owner has nobody to tell', ofStores.suspended, { ownerId: null }, []],
  ['both merchants hear how a transfer ends', ofTransfers.expired, { fromId: 'seller', toId: 'buyer' }, ['seller transfer_ended', 'buyer transfer_ended']],
  ['a refused payout comes with what to mend', ofWithdrawals.failed, { ...holder, failure: 'payee_unverified' }, ['influencer withdrawal_returned', 'influencer payout_payee_unverified']],
  ['a write-off is not told as a credit', ofVouchers.approved, { ...holder, kind: 'write_off', direction: 'credit' }, []],
  ['a clerk who is given many stores hears of it with the first', ofStores.clerkAdded, { clerkId: 'clerk', storeCount: 30, position: 1 }, ['clerk clerk_added_to_stores']],
  ['and not again with the others', ofStores.clerkAdded, { clerkId: 'clerk', storeCount: 30, position: 2 }, []],
  ['a member hears of their new role', ofTeams.roleChanged, { memberId: 'member', role: 'accountant' }, ['member made_accountant']],
  ['the owner hears that a member has left', ofTeams.memberLeft, { memberId: 'member' }, ['merchant member_left']],
  ['finance hears of an incident', ofFinance.incidentRaised, {}, ['finance incident_raised']],
])('%s', (_rule, policy, news, told) => {
expect(policy({ ...sides, ...news }).map(({ to, kind }) => `${to.accountId ?? to} ${kind}`)).toEqual(told);
});

it('texts an urgent notice once to someone who is told in both their roles, and no other notice', () => {
  const texted = (kind) =>
    customerParties
      .map((party) => ({ accountId: 'one person', party, kind }))
      .map((it, _index, all) => isTexted(it, all));
  expect([texted('account_suspended'), texted('phone_changed')]).toEqual([
    [true, false],
    [false, false],
  ]);
});

it.each([
  ['managers hear of the work', ['store_approved', 'order_opened', 'content_ready'], 'manager'],
  ['accountants hear of the money', ['balance_credited', 'withdrawal_paid'], 'accountant'],
  [
    'no member hears what only the owner can act on',
    ['transfer_offered', 'member_left', 'clerk_added', 'phone_changed'],
    null,
  ],
])('%s', (_rule, kinds, role) => {
  expect(new Set(kinds.map(roleToldOf))).toEqual(new Set([role]));
});
