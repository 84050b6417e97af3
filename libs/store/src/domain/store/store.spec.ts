import { addDays, GeoPoint, newId } from '@tandian/kernel';
import { after, aMerchant, itMovesOnlyBy, refusalBy, refusedWith } from '@tandian/kernel/testing';
import {
  anApprovedStore,
  aNewStore,
  aStoreWithoutOwner,
  details,
  now,
  owner,
  rejection,
  reviewer,
  rules,
} from '../../testing/stores';
import { Store } from './store';
import { storeLifeCycle } from './store-life-cycle';
import { sortOutRepeats } from './store-list';

const stores = {
  in_review: aNewStore,
  approved: anApprovedStore,
  rejected: () => after(aNewStore(), (it) => it.reject(reviewer, rejection, now)),
  suspended: () => after(anApprovedStore(), (it) => it.suspend(reviewer, '执照过期')),
  closed: () => after(anApprovedStore(), (it) => it.close(owner)),
};
const edit = (changes) => (it) => it.edit(owner, changes, now);

describe('a store', () => {
  // prettier-ignore
  itMovesOnlyBy(storeLifeCycle, stores, [
    ['in_review', 'approved', 'staff approve it', 'approve', (it) => it.approve(reviewer, now), ['Approved']],
    ['in_review', 'rejected', 'staff reject it', 'reject', (it) => it.reject(reviewer, rejection, now), ['Rejected']],
    ['rejected', 'in_review', 'its owner submits it again', 'resubmit', (it) => it.resubmit(owner, now), ['Submitted']],
    ['approved', 'suspended', 'staff suspend it', 'suspend', (it) => it.suspend(reviewer, '执照过期'), ['Suspended']],
    ['suspended', 'approved', 'staff reinstate it', 'reinstate', (it) => it.reinstate(reviewer), ['Reinstated']],
    ...['in_review', 'approved', 'rejected', 'suspended'].map((from) =>
      [from, 'closed', 'its owner closes it', 'close', (it) => it.close(owner), ['Closed']]),
  ]);

  it('is entered only by someone who has a phone', () => {
    expect(
      refusedWith(() => Store.enter({ id: newId(), hasPhone: false }, details, null, now)),
    ).toBe('phone_required');
  });

  it('needs no review when staff list it', () => {
    expect(aStoreWithoutOwner().state).toMatchObject({ status: 'approved', ownerId: null });
  });

  it('does not exist for another merchant, and its owner cannot approve it', () => {
    expect(refusalBy(anApprovedStore(), (it) => it.close(aMerchant()))).toBe('not_found');
    expect(refusalBy(aNewStore(), (it) => it.approve(owner, now))).toBe('not_found');
  });

  it('cannot be edited while it is in review, and is corrected at once after a rejection', () => {
    expect(refusalBy(aNewStore(), edit({ name: '改名' }))).toBe('illegal_transition');
    expect(after(stores.rejected(), edit({ name: '改名' })).state).toMatchObject({
      premises: { name: '改名' },
      pendingChange: null,
    });
  });

  it('keeps the time of its earliest completed task, in whatever order the news comes', () => {
    const store = anApprovedStore();
    for (const days of [2, 1, 3]) store.noteCompletedTask(addDays(now, days));
    expect(store.state.firstTaskCompletedAt).toEqual(addDays(now, 1));
  });

  it('closes and forgets its phone when its owner deletes their account', () => {
    expect(after(anApprovedStore(), (it) => it.forget(owner.accountId)).state).toMatchObject({
      status: 'closed',
      presentation: { phone: null },
    });
  });
});

describe('a change to an approved store', () => {
  const withChange = () => after(anApprovedStore(), edit({ name: '新名字', category: 'drinks' }));

  it('waits for staff if they vouched for it, and is in force at once if not', () => {
    expect(withChange().state).toMatchObject({
      status: 'approved',
      premises: { name: details.name },
      pendingChange: { name: '新名字' },
      presentation: { category: 'drinks' },
    });
  });

  it('is the only one in review, though it can be sent twice', () => {
    expect(refusalBy(withChange(), edit({ name: '又改', category: 'food' }))).toBe(
      'change_in_review',
    );
    expect(refusalBy(withChange(), edit({ name: '新名字' }))).toBeUndefined();
  });

  it('comes into force when it is approved, and leaves the store as it was when it is rejected', () => {
    const decided = [
      (it) => it.approve(reviewer, now),
      (it) => it.reject(reviewer, rejection, now),
    ].map((decide) => after(withChange(), decide).state);
    expect(decided).toMatchObject([
      { status: 'approved', premises: { name: '新名字' }, pendingChange: null },
      { status: 'approved', premises: { name: details.name }, pendingChange: null },
    ]);
  });

  it('does not lift a suspension when it is approved', () => {
    expect(
      after(stores.suspended(), edit({ name: '新名字' }), (it) => it.approve(reviewer, now)).state
        .status,
    ).toBe('suspended');
  });
});

describe('what is in review', () => {
  const location = GeoPoint.of({ lat: 30.27, lng: 120.15, system: 'gcj02' });
  const correct = (changes) => (it) => it.correct(owner, changes);
  const movePin = (it) => it.movePin(reviewer, location);
  const withChange = () => after(anApprovedStore(), edit({ name: '新名字' }));
  const withRoughFix = () => aNewStore({ locationAccuracyMetres: 2000 });

  it('is corrected by its owner, and keeps its place in the queue', () => {
    expect(after(aNewStore(), correct({ name: '改名', category: 'drinks' })).state).toMatchObject({
      status: 'in_review',
      premises: { name: '改名' },
      presentation: { category: 'drinks' },
      waitingSince: now,
    });
  });

  it('has its pin moved by staff, and stays in review', () => {
    expect(after(withRoughFix(), movePin).state).toMatchObject({
      status: 'in_review',
      premises: { location, locationAccuracyMetres: null },
    });
  });

  it('is the change, if there is one, and what is in force stays', () => {
    expect(after(withChange(), correct({ address: '示例路20号' }), movePin).state).toMatchObject({
      premises: { name: details.name, address: details.address, location: details.location },
      pendingChange: { name: '新名字', address: '示例路20号', location },
    });
  });

  it('leaves the queue when a change is corrected back to what is in force', () => {
    expect(after(withChange(), correct({ name: details.name })).state).toMatchObject({
      pendingChange: null,
      waitingSince: null,
    });
  });

  it('is not approved by someone who saw it before it was corrected or moved', () => {
    for (const store of [
      after(aNewStore(), correct({ name: '改名' })),
      after(aNewStore(), movePin),
    ]) {
      expect(refusalBy(store, (it) => it.approve(reviewer, now, 1))).toBe('store_changed');
      expect(after(store, (it) => it.approve(reviewer, now, 2)).state.status).toBe('approved');
    }
  });

  it("keeps a device's accuracy only as long as its location", () => {
    const accuracies = [{ name: '改名' }, { location: details.location }, { location }].map(
      (changes) => after(withRoughFix(), correct(changes)).state.premises.locationAccuracyMetres,
    );
    expect(accuracies).toEqual([2000, 2000, null]);
  });

  it('is all that can be corrected or moved, and only by those two', () => {
    expect([
      refusalBy(anApprovedStore(), correct({ name: '改名' })),
      refusalBy(anApprovedStore(), movePin),
      refusalBy(withChange(), (it) => it.correct(aMerchant(), { name: '改名' })),
      refusalBy(aNewStore(), (it) => it.movePin(owner, location)),
    ]).toEqual(['illegal_transition', 'illegal_transition', 'not_found', 'not_found']);
  });
});

describe('the clerks of a store', () => {
  const [first, second] = [newId(), newId()];
  const add = (id) => (it) => it.addClerk(owner, id, rules);
  const staffed = () => after(anApprovedStore(), add(first), add(first), add(second));

  it('are each listed once, up to the limit', () => {
    expect(staffed().state.clerkIds).toEqual([first, second]);
    expect(refusalBy(staffed(), add(newId()))).toBe('too_many_clerks');
  });

  it('leave when they are removed or delete their account', () => {
    expect(
      after(
        staffed(),
        (it) => it.removeClerk(owner, first),
        (it) => it.forget(second),
      ).state,
    ).toMatchObject({ status: 'approved', clerkIds: [] });
  });

  it('all leave when it changes hands, which it does only from its present owner', () => {
    const buyerId = newId();
    expect(
      after(
        staffed(),
        (it) => it.handOver(owner.accountId, buyerId),
        (it) => it.handOver(owner.accountId, newId()),
      ).state,
    ).toMatchObject({ ownerId: buyerId, clerkIds: [] });
  });
});

it('takes two rows for one store when their licence, name and address agree, however they are typed', () => {
  const list = [
    { name: 'Café 小满' },
    { name: 'café小满 ' },
    { name: 'Café 小满', address: '示例路99号' },
  ].map((changes, index) => ({ row: index + 2, store: aNewStore(changes) }));
  const { distinct, repeats } = sortOutRepeats(list);
  expect([distinct, repeats].map((rows) => rows.map(({ row }) => row))).toEqual([[2, 4], [3]]);
});
