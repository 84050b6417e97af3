import { addDays, addHours } from '@tandian/kernel';
import { after, aMerchant, itMovesOnlyBy, refusalBy, refusedWith } from '@tandian/kernel/testing';
import { anApprovedStore, now, owner, rejection, reviewer, rules } from '../../testing/stores';
import { Transfer, transferLifeCycle } from './transfer';

const buyer = aMerchant();
const offer = (toId = buyer.accountId, store = anApprovedStore()) =>
  Transfer.offer(store, owner, toId, now, rules);
const transfers = {
  offered: offer,
  in_review: () => after(offer(), (it) => it.accept(buyer, now)),
  expired: () => after(offer(), (it) => it.passTime(addDays(now, 7))),
};

describe('a transfer', () => {
  // prettier-ignore
  itMovesOnlyBy(transferLifeCycle, transfers, [
    ['offered', 'in_review', 'the other merchant accepts', 'accept', (it) => it.accept(buyer, now), ['Accepted']],
    ['offered', 'expired', 'they say nothing for 7 days', 'expire', (it) => it.passTime(addDays(now, 7)), ['Expired']],
    ['in_review', 'approved', 'staff approve it', 'approve', (it) => it.approve(reviewer, anApprovedStore(), now), ['Approved']],
    ['in_review', 'rejected', 'staff reject it', 'reject', (it) => it.reject(reviewer, rejection, now), ['Rejected']],
    ...['offered', 'in_review'].flatMap((from) => [
      [from, 'cancelled', 'the owner calls it off', 'cancel', (it) => it.cancel(owner), ['Cancelled']],
      [from, 'cancelled', 'the other merchant calls it off', 'cancel', (it) => it.cancel(buyer), ['Cancelled']],
      [from, 'cancelled', 'one of them is suspended', 'cancel', (it) => it.callOffIfOfferedBy(now), ['Cancelled']],
    ]),
  ]);

  it('goes to another merchant, and not to nobody or to the owner', () => {
    expect([null, owner.accountId].map((toId) => refusedWith(() => offer(toId)))).toEqual([
      'no_such_merchant',
      'no_such_merchant',
    ]);
  });

  it('is accepted only by that merchant, and only in time', () => {
    expect(refusalBy(offer(), (it) => it.accept(owner, now))).toBe('not_found');
    expect(refusalBy(offer(), (it) => it.accept(buyer, addDays(now, 7)))).toBe('deadline_passed');
  });

  it('is neither offered nor approved while its store is suspended', () => {
    const store = after(anApprovedStore(), (it) => it.suspend(reviewer, '执照过期'));
    expect(refusedWith(() => offer(buyer.accountId, store))).toBe('illegal_transition');
    expect(refusalBy(transfers.in_review(), (it) => it.approve(reviewer, store, now))).toBe(
      'illegal_transition',
    );
  });

  it('reminds once, a day before it expires', () => {
    const transfer = after(offer());
    for (const hours of [143, 144, 145]) transfer.passTime(addHours(now, hours));
    expect(transfer.events).toEqual([{ type: 'DeadlineNear', dueAt: addDays(now, 7) }]);
  });

  it('ignores the late news of a suspension from before it was offered', () => {
    expect(after(offer(), (it) => it.callOffIfOfferedBy(addHours(now, -1))).state.status).toBe(
      'offered',
    );
  });
});
