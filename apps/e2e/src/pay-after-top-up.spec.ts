import { useMarketplace } from './support/in-process';
import { cny } from './support/marketplace';

const market = useMarketplace();

async function planned(amount) {
  const merchant = await market.merchant();
  const order = await merchant.post('/orders', await market.terms(await market.store(merchant)));
  const topUp = await merchant.post('/top-ups', { amount: cny(amount) });
  const path = `/orders/${order.id}`;
  expect(await merchant.post(`${path}/pay-after-top-up`, { topUpId: topUp.id })).toMatchObject({
    status: 'draft',
    awaitedTopUpId: topUp.id,
  });
  async function outcome() {
    await merchant.post(`/sandbox/top-ups/${topUp.id}/pay`);
    await market.settle();
    await market.advance(1);
    const { status, awaitedTopUpId } = await merchant.get(path);
    return [status, awaitedTopUpId, await merchant.balance()];
  }
  return { merchant, path, outcome };
}

it('pays the order when its top-up arrives, and not for another', async () => {
  const { merchant, path, outcome } = await planned(33_000);
  await market.topUp(merchant, 40_000);
  await market.settle();
  await market.advance(1);
  expect((await merchant.get(path)).status).toBe('draft');
  expect(await outcome()).toEqual(['in_review', null, [40_000, 33_000]]);
});

it('leaves the money in the wallet if it is too little', async () => {
  expect(await (await planned(32_999)).outcome()).toEqual(['draft', null, [32_999, 0]]);
});
