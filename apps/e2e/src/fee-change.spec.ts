import { refusalOf } from './support/client';
import { startInProcess, useMarketplace } from './support/in-process';
import { cny } from './support/marketplace';

const market = useMarketplace({ withWorker: false });

it('shows a draft at the fee of today, and pays only the total that was shown', async () => {
  const { merchant: before, order } = await market.draft();
  await market.topUp(before, 3000);
  const dearer = await startInProcess({
    withWorker: false,
    environment: { ...market.environment, TANDIAN_RULES: '{"feeBasisPoints": 2000}' },
  });
  try {
    const merchant = dearer.anonymous.merchant.as({ token: before.token });
    const path = `/orders/${order.id}`;
    expect([
      order.total,
      (await merchant.get(path)).total,
      (await merchant.get('/orders'))[0].total,
    ]).toEqual([cny(33_000), cny(36_000), cny(36_000)]);

    expect(
      await refusalOf(merchant.post(`${path}/pay`, { expectedTotal: order.total })),
    ).toMatchObject({ code: 'price_changed', total: cny(36_000) });
    expect(await merchant.balance()).toEqual([36_000, 0]);

    await merchant.post(`${path}/pay`, { expectedTotal: cny(36_000) });
    expect((await before.get(path)).total).toEqual(cny(36_000));
  } finally {
    await dearer.stop();
  }
});
