import { expectRoundTrip, usePlatform } from '@tandian/host/testing';
import { addDays } from '@tandian/kernel';
import { Order } from '../../domain/order/order';
import { aDraft, anOpenOrder, merchant, now } from '../../testing/orders';
import { SqlOrderRepository } from './sql-order-repository';

const platform = usePlatform();

it('stores an order whole', async () => {
  const orders = new SqlOrderRepository(platform);
  await expectRoundTrip(orders, aDraft());
  const rest = {
    settledSlots: 1,
    refundedSlots: 2,
    rejection: { reason: 'other', note: '说明' },
    endCause: 'staff',
    closedAt: addDays(now, 2),
  };
  await expectRoundTrip(orders, Order.restore({ ...anOpenOrder().state, ...rest }));
});

it('writes nothing for an order that did not change, and nothing at all when the domain refuses', async () => {
  const [orders, order] = [new SqlOrderRepository(platform), anOpenOrder()];
  const { id } = order.state;
  const version = () =>
    platform.database.query`SELECT xmin::text FROM "order"."order" WHERE id = ${id}::uuid`;
  await orders.add(order);
  const before = await version();

  await orders.update(id, (it) => it.passTime(now));
  await expect(
    orders.update(id, (it) => (it.close(merchant, null, now), it.cancel(merchant))),
  ).rejects.toMatchObject({ code: 'illegal_transition' });

  expect(await version()).toEqual(before);
  expect(await platform.database.client.event.count({ where: { subjectId: id } })).toBe(0);
});
