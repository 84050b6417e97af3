import { newId } from '@tandian/kernel';
import { after } from '@tandian/kernel/testing';
import { aDraft, cny, merchant, now, pricing, rules, store } from '../../testing/orders';

const topUpId = newId();
const planned = () =>
  after(aDraft(), (it) => it.planPayment(merchant, store, pricing, now, topUpId));
const arrives = (id) => (it) => it.noteTopUp(id);
const drop = (it) => it.dropDuePayment();

describe('a payment that waits for a top-up', () => {
  it('falls due when that top-up arrives, and not for another', () => {
    expect(
      [newId(), topUpId].map((id) => after(planned(), arrives(id)).state.plannedPayment),
    ).toEqual([
      { topUpId, total: cny(33_000), isDue: false },
      { topUpId, total: cny(33_000), isDue: true },
    ]);
  });

  it('is called off by a change to the draft, even of its title alone', () => {
    const edit = (it) => it.edit(merchant, store, { title: '换个标题' }, pricing, rules, now);
    expect(after(planned(), edit, arrives(topUpId)).state).toMatchObject({
      status: 'draft',
      plannedPayment: null,
    });
  });

  it('is given up after its one try, and not before it is due', () => {
    expect(after(planned(), drop).state.plannedPayment).toMatchObject({ topUpId });
    expect(after(planned(), arrives(topUpId), drop).state.plannedPayment).toBeNull();
  });
});
