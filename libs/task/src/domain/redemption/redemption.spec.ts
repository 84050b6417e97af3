import { addHours, Money, newId } from '@tandian/kernel';
import { after, aMerchant, itMovesOnlyBy, refusalBy, refusedWith } from '@tandian/kernel/testing';
import {
  aClaimedTask,
  aCompletedTask,
  aVisitedTask,
  influencer,
  merchant,
  now,
} from '../../testing/tasks';
import { holderAt, Redemption, redemptionLifeCycle } from './redemption';

const clerk = aMerchant();
const count = (task = aVisitedTask()) =>
  Redemption.count(clerk, task.state, Money.of(8800, 'CNY'), now);
const undo =
  (by, hours = 0) =>
  (it) =>
    it.undo(by, addHours(now, hours));

describe('a redemption', () => {
  itMovesOnlyBy(
    redemptionLifeCycle,
    { counted: count, undone: () => after(count(), undo(clerk)) },
    [['counted', 'undone', 'the clerk notices a slip', 'undo', undo(clerk), ['Undone']]],
  );

  it('counts from the influencer’s visit on, unless the task has fallen through', () => {
    const abandoned = after(aVisitedTask(), (it) => it.abandon(influencer, now));
    expect(
      [aClaimedTask(), aVisitedTask(), aCompletedTask(), abandoned].map((task) =>
        refusedWith(() => count(task)),
      ),
    ).toEqual(['customer_code_not_in_use', undefined, undefined, 'customer_code_not_in_use']);
  });

  it('is entered by a manager under their own name', () => {
    const [task, memberId, bill] = [aVisitedTask().state, newId(), Money.of(100, 'CNY')];
    expect(Redemption.count({ ...merchant, memberId }, task, bill, now).state.enteredBy).toBe(
      memberId,
    );
  });

  it('can be undone by its clerk for a day, by the business at any time, and by nobody else', () => {
    expect(
      [undo(clerk, 23), undo(clerk, 24), undo(merchant, 2000), undo(aMerchant())].map((it) =>
        refusalBy(count(), it),
      ),
    ).toEqual([undefined, 'too_late_to_undo', undefined, 'not_found']);
  });
});

describe('a customer’s code', () => {
  const [ownerId, storeId, branchId] = [newId(), newId(), newId()];
  const holder = { taskId: newId(), merchantId: ownerId, storeIds: [storeId, branchId] };
  const strangers = { taskId: newId(), merchantId: newId(), storeIds: [newId()] };

  it('is good at any store of its campaign, whoever else has the same digits', () => {
    expect(holderAt([{ storeId: branchId, ownerId }], [strangers, holder])).toBe(holder);
  });

  it('is unknown at the merchant’s other stores, and at one that has changed hands', () => {
    for (const till of [
      { storeId: newId(), ownerId },
      { storeId, ownerId: newId() },
    ])
      expect(refusedWith(() => holderAt([till], [holder]))).toBe('unknown_customer_code');
  });
});
