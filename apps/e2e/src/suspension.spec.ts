import { codeOf, refusalOf } from './support/client';
import { useMarketplace } from './support/in-process';

// No worker, so that a test can act while the news of a suspension is still on its way.
const market = useMarketplace({ withWorker: false });

const suspend = ({ id }, note = '涉嫌刷单') =>
  market.admin.post(`/accounts/${id}/suspend`, { note });
async function reinstate(api, { id, phone }) {
  await market.admin.post(`/accounts/${id}/reinstate`);
  await market.settle();
  return market.signIn(api, phone);
}
const hoursLeft = async ({ dueAt }) =>
  Math.round((Date.parse(dueAt) - Date.parse(await market.inDays(0))) / 3_600_000);
const queued = async (queue) =>
  (await market.admin.all(`/review-queues/${queue}`)).map(({ id }) => id);

describe('a suspended person', () => {
  it('learns the reason on trying to sign in, and is told', async () => {
    const influencer = await market.influencer();
    await suspend(influencer, '<b>冒用</b>他人主页');
    await market.settle();

    expect(await refusalOf(market.signIn('influencer', influencer.phone))).toMatchObject({
      code: 'account_suspended',
      detail: expect.stringContaining('<b>冒用</b>他人主页'),
    });
    expect(await (await reinstate('influencer', influencer)).told()).toEqual(
      expect.arrayContaining(['account_suspended', 'account_reinstated']),
    );
  });
});

describe('a suspended merchant', () => {
  it('has their orders closed and refunded, and none can be approved or claimed', async () => {
    const { merchant, store, order: open } = await market.offer();
    const { order: waiting } = await market.draft({ merchant, store });
    await merchant.post(`/orders/${waiting.id}/pay`);
    const influencer = await market.influencer();

    await suspend(merchant);
    expect(await codeOf(market.admin.post(`/orders/${waiting.id}/approve`))).toBe(
      'merchant_suspended',
    );
    await market.settle();

    expect(await codeOf(influencer.post(`/offers/${open.id}/claim`))).toBe('offer_closed');
    expect(await market.admin.get(`/orders/${waiting.id}`)).toMatchObject({
      status: 'cancelled',
      endCause: 'merchant_suspended',
    });
    expect(await (await reinstate('merchant', merchant)).balance()).toEqual([66_000, 0]);
  });

  it('costs those who had claimed no credit', async () => {
    const { merchant, influencer, path } = await market.task('claimed');
    await suspend(merchant);
    await market.advance(8 * 24);
    expect([(await influencer.get(path)).status, await influencer.credit()]).toEqual([
      'expired',
      100,
    ]);
    expect(await influencer.told()).toContain('order_stopped');
  });

  it('does not lose the time to dispute, and staff can pay the influencer meanwhile', async () => {
    const kept = await market.task('approved');
    const paid = await market.task('approved', { offer: kept });
    await suspend(kept.merchant);
    await market.advance(10 * 24);

    expect(await paid.influencer.get(paid.path)).toMatchObject({
      status: 'approved',
      dueAt: null,
      pausedFor: 'merchant',
    });
    expect(await paid.influencer.told()).toContain('task_paused');
    expect(await queued('paused')).toEqual(expect.arrayContaining([kept.task.id, paid.task.id]));
    await market.admin.post(`${paid.path}/accept`);

    const merchant = await reinstate('merchant', kept.merchant);
    expect(await paid.influencer.balance()).toEqual([10_000, 0]);
    expect(await hoursLeft(await merchant.get(kept.path))).toBe(72);
    expect(await codeOf(market.admin.post(`${kept.path}/accept`))).toBe('action_unavailable');
  });

  it('cannot move a store to someone else', async () => {
    const [owner, other] = [await market.merchant(), await market.merchant()];
    const { id } = await owner.post('/transfers', {
      storeId: (await market.store(owner)).id,
      phone: other.phone,
    });
    await suspend(owner);
    await market.settle();
    expect(await codeOf(other.post(`/transfers/${id}/accept`))).toBe('illegal_transition');
  });
});

describe('a suspended influencer', () => {
  it('is neither paid nor penalised by time, and has the same time left when reinstated', async () => {
    const submitted = await market.task('submitted');
    const claimed = await market.task('claimed', { influencer: submitted.influencer });
    await market.advance(24);
    await suspend(submitted.influencer);
    await market.advance(30 * 24);

    const influencer = await reinstate('influencer', submitted.influencer);
    const tasks = [await influencer.get(submitted.path), await influencer.get(claimed.path)];
    expect(tasks.map(({ status }) => status)).toEqual(['submitted', 'claimed']);
    expect(await Promise.all(tasks.map(hoursLeft))).toEqual([4 * 24, 6 * 24]);
    expect([await influencer.balance(), await influencer.credit()]).toEqual([[0, 0], 100]);
    expect(await claimed.merchant.told()).toEqual(
      expect.arrayContaining(['task_paused', 'task_resumed']),
    );
  });

  it('is not paid by a job that runs before the news has come', async () => {
    const { influencer, path } = await market.task('approved');
    await suspend(influencer);
    await market.app.platform.clock.advance(4 * 24);
    await market.app.jobs
      .find(({ name }) => name === 'task.deadlines')
      .run(market.app.platform.logger);
    expect((await market.admin.get(path)).status).toBe('approved');
  });

  it("leaves the merchant's slot in a queue, where staff can free it", async () => {
    const { influencer, task, path, merchant, order } = await market.task('claimed');
    await suspend(influencer);
    await market.settle();
    expect(await queued('paused')).toContain(task.id);

    await market.admin.post(`${path}/cancel`, { note: '达人已停用' });
    await market.settle();
    expect((await merchant.get(`/orders/${order.id}/progress`)).slotsLeft).toBe(3);
    expect(await queued('paused')).not.toContain(task.id);
  });
});
