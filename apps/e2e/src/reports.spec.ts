import { codeOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { cny, newPhone } from './support/marketplace';

const market = useMarketplace();

let merchant, influencer, first, second;
beforeAll(async () => {
  [merchant, influencer] = [await market.merchant(), await market.influencer()];
  first = await market.task('completed', { merchant, influencer });
  await influencer.post(`${first.path}/report-results`, { views: 2000 });
  await market.task('visited', { offer: first });
  await merchant.post(`/orders/${first.order.id}/close`);
  second = await market.task('submitted', {
    merchant,
    influencer,
    reward: cny(20_000),
    slots: 1,
    title: '第二单',
  });
  await market.advance(48);
  await market.admin.post(`${second.path}/approve`);
  await merchant.post(`${second.path}/accept`);
  await market.settle();
});

const allReports = () =>
  Promise.all([
    merchant.get('/reports/summary'),
    merchant.all('/reports/lines?by=order', 1),
    merchant.all('/reports/lines?by=store', 1),
    influencer.get('/reports/summary'),
    market.admin.get('/reports/summary'),
  ]);

describe('the reports', () => {
  it('give a merchant spend, visits, posts and reach, by day, order and store', async () => {
    const [{ totals, days }, byOrder, byStore] = await allReports();
    expect(totals).toMatchObject({
      spend: cny(33_000),
      refunded: cny(11_000),
      claims: 3,
      visits: 3,
      posts: 2,
      selfReported: { views: 2000 },
    });
    expect([
      days.length,
      days.filter(({ posts }) => posts > 0).map(({ spend }) => spend.amount),
    ]).toEqual([30, [11_000, 22_000]]);
    expect(byOrder).toMatchObject([
      { id: second.order.id, name: '第二单', spend: cny(22_000) },
      { id: first.order.id, visits: 2, costPerThousandViews: cny(5500) },
    ]);
    expect(byStore).toMatchObject([{ name: second.store.name }, { name: first.store.name }]);
    expect(
      (await (await market.merchant()).get(`/reports/summary?storeId=${first.store.id}`)).totals
        .claims,
    ).toBe(0);
  });

  it('give an influencer earnings, and the platform volume, fees, fill rate and review times', async () => {
    const [, , , earned, { totals }] = await allReports();
    expect(earned.totals).toEqual({ earnings: cny(30_000), completedTasks: 2 });
    expect(totals).toMatchObject({
      volume: cny(55_000),
      fees: cny(3000),
      toppedUp: cny(55_000),
      ordersOpened: 2,
      slotsOffered: 4,
      fillRate: 2 / 3,
    });
    const tasks = totals.reviews.find(({ queue }) => queue === 'tasks');
    expect([tasks.count, Math.floor(tasks.averageWaitSeconds / 3600)]).toEqual([2, 24]);
    expect(await codeOf(merchant.get('/reports/summary?from=2030-02-01&to=2030-01-01'))).toBe(
      'invalid_period',
    );
  });

  it('count a person as a sign-up once, at their first sign-in, and staff never', async () => {
    const signUps = async () => {
      await market.settle();
      return (await market.admin.get('/reports/summary')).totals.signUps;
    };
    const [before, phone] = [await signUps(), newPhone()];
    await market.staff('reviewer');
    await merchant.post(`/stores/${first.store.id}/clerks`, { phone });
    expect(await signUps()).toBe(before);
    await market.signIn('influencer', phone);
    await market.signIn('merchant', phone);
    expect(await signUps()).toBe(before + 1);
  });

  it('are the same after a rebuild from the events', async () => {
    const before = await allReports();
    expect(await market.sql('SELECT FROM reporting.platform_day')).not.toEqual([]);
    await market.sql('UPDATE reporting.figure SET value = value * 3');
    expect(await allReports()).not.toEqual(before);
    await market.admin.post('/reports/rebuild');
    expect(await allReports()).toEqual(before);
  });

  it('count an event once that happens during a rebuild', async () => {
    const toppedUp = async () =>
      (await market.admin.get('/reports/summary')).totals.toppedUp.amount;
    const before = await toppedUp();
    await Promise.all(
      Array.from({ length: 12 }, (_, index) =>
        index % 4 ? market.topUp(merchant, 100) : market.admin.post('/reports/rebuild'),
      ),
    );
    await market.settle();
    expect(await toppedUp()).toBe(before + 900);
  });
});
