import { newId } from '@tandian/kernel';
import { after, aMerchant, itMovesOnlyBy, refusalBy, refusedWith } from '@tandian/kernel/testing';
import {
  anApprovedStore,
  aStoreWithoutOwner,
  now,
  personOf,
  rejection,
  reviewer,
} from '../../testing/stores';
import { Binding, bindingLifeCycle } from './binding';

const asker = aMerchant();
const ask = (store = aStoreWithoutOwner()) =>
  Binding.request(store, personOf(asker), { text: '租赁合同', imageIds: [] }, now);
const bindings = { in_review: ask, approved: () => after(ask(), (it) => it.approve(reviewer)) };

describe('a request to own a store', () => {
  // prettier-ignore
  itMovesOnlyBy(bindingLifeCycle, bindings, [
    ['in_review', 'approved', 'staff approve it', 'approve', (it) => it.approve(reviewer), ['Approved']],
    ['in_review', 'rejected', 'staff reject it', 'reject', (it) => it.reject(reviewer, rejection), ['Rejected']],
    ['in_review', 'lost', 'another request wins', 'lose', (it) => it.loseToAnother(), ['Lost']],
    ['in_review', 'cancelled', 'its merchant takes it back', 'cancel', (it) => it.cancel(asker), ['Cancelled']],
    ['in_review', 'cancelled', 'its merchant deletes their account', 'cancel', (it) => it.forgetMerchant(), ['Cancelled']],
  ]);

  it('is refused for a store that has an owner, or is suspended', () => {
    const suspended = after(aStoreWithoutOwner(), (it) => it.suspend(reviewer, '执照过期'));
    expect([anApprovedStore(), suspended].map((store) => refusedWith(() => ask(store)))).toEqual([
      'store_has_owner',
      'illegal_transition',
    ]);
  });

  it('cannot be taken back by another merchant', () => {
    expect(refusalBy(ask(), (it) => it.cancel(aMerchant()))).toBe('not_found');
  });

  it('gives the store only its first owner', () => {
    expect(
      after(
        aStoreWithoutOwner(),
        (it) => it.bindTo(asker.accountId),
        (it) => it.bindTo(newId()),
      ).state.ownerId,
    ).toBe(asker.accountId);
  });
});
