import { useMarketplace } from './support/in-process';

const market = useMarketplace({ withWorker: false });

describe('an order that has just been approved', () => {
  it('shows its progress before the worker has made its offer', async () => {
    const { merchant, order } = await market.draft();
    const progress = `/orders/${order.id}/progress`;
    await merchant.post(`/orders/${order.id}/pay`);
    expect((await merchant.send('get', progress)).status).toBe(404);
    await market.admin.post(`/orders/${order.id}/approve`);

    expect(await merchant.get(progress)).toMatchObject({ slots: 3, slotsLeft: 3, tasks: {} });
    expect((await (await market.merchant()).send('get', progress)).status).toBe(404);
  });
});
