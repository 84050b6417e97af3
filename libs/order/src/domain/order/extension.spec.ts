import { addDays } from '@tandian/kernel';
import { aMerchant, refusalBy } from '@tandian/kernel/testing';
import { anOpenOrder, aPaidOrder, merchant, now, rules } from '../../testing/orders';

const extendTo =
  (days, by = merchant, at = now) =>
  (it) =>
    it.extend(by, addDays(now, days), rules, at);

describe('extending an order', () => {
  it('keeps it open past its former time, and reminds the merchant again', () => {
    const order = anOpenOrder();
    order.passTime(addDays(now, 9.5));
    extendTo(20, merchant, addDays(now, 9.5))(order);
    order.passTime(addDays(now, 19.5));
    expect(order.events.map(({ type }) => type)).toEqual([
      'DeadlineNear',
      'Extended',
      'DeadlineNear',
    ]);
    expect(order.state.status).toBe('open');
  });

  it('is only to a later time, by its merchant, while it is open', () => {
    expect(refusalBy(anOpenOrder(), extendTo(10))).toBe('invalid_terms');
    expect(refusalBy(anOpenOrder(), extendTo(20, aMerchant()))).toBe('not_found');
    expect(refusalBy(aPaidOrder(), extendTo(20))).toBe('illegal_transition');
    expect(refusalBy(anOpenOrder(), extendTo(20, merchant, addDays(now, 10)))).toBe(
      'deadline_passed',
    );
  });
});
