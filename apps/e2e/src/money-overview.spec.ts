import { newId } from '@tandian/kernel';
import { codeOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { cny } from './support/marketplace';

const market = useMarketplace({ withWorker: false });

let support;
beforeAll(async () => (support = await market.staff('support')));

const moneyOf = ({ id }, part = '') => support.get(`/accounts/${id}/money${part}`);

describe('a reward', () => {
  it('is pending from its approval until it is in the balance', async () => {
    const { influencer, merchant, path } = await market.task('submitted');
    async function figures() {
      const { pending, available } = await influencer.get('/wallet');
      return [pending.amount, available.amount];
    }
    expect(await figures()).toEqual([0, 0]);
    await market.admin.post(`${path}/approve`);
    expect(await figures()).toEqual([10_000, 0]);
    expect((await merchant.get('/wallet')).pending).toEqual(cny(0));
    await merchant.post(`${path}/accept`);
    expect(await figures()).toEqual([10_000, 0]);
    await market.settle();
    expect(await figures()).toEqual([0, 10_000]);
  });

  it('is shown to support with its store and its stage, and is not pending in a dispute', async () => {
    const { influencer, merchant, store, task, path } = await market.task('submitted');
    expect(await moneyOf(influencer)).toMatchObject({
      pending: cny(0),
      rewards: [{ stage: 'in_review', amount: cny(10_000) }],
    });
    const { dueAt } = await market.admin.post(`${path}/approve`);
    expect(await moneyOf(influencer)).toMatchObject({
      pending: cny(10_000),
      rewards: [{ taskId: task.id, storeName: store.name, stage: 'awaiting_acceptance', dueAt }],
    });
    await merchant.post(`${path}/dispute`, { text: '没有拍门头。' });
    expect(await moneyOf(influencer)).toMatchObject({
      pending: cny(0),
      rewards: [{ stage: 'disputed' }],
    });
  });

  it('names its order and store in the wallet, its export and the report', async () => {
    const { influencer, merchant, store } = await market.task('completed');
    await market.settle();
    const named = [{ orderTitle: '招牌面试吃', storeName: store.name }];
    expect(await influencer.get('/wallet/entries')).toMatchObject(named);
    expect(await moneyOf(influencer, '/entries?role=influencer')).toMatchObject(named);
    const [header, line] = String(await influencer.get('/exports/statement')).split('\r\n');
    expect(header).toMatch(/Entry id,Title,Store$/);
    expect(line).toContain(`,招牌面试吃,${store.name}`);
    expect(await merchant.get('/reports/lines?by=order')).toMatchObject([
      { name: '招牌面试吃', storeName: store.name },
    ]);
  });
});

describe("a merchant's money", () => {
  it('is in the balance, in escrow, being withdrawn or waiting to be booked', async () => {
    const { merchant, store, order } = await market.offer({
      merchant: await market.merchant(5000),
    });
    const withdrawal = await merchant.post('/withdrawals', {
      amount: cny(2000),
      payee: { method: 'bank', name: '王小明', account: '62220202001122' },
    });
    await market.admin.post('/vouchers/bank-transfers', {
      merchantId: merchant.id,
      amount: cny(700),
      reference: 'ICBC-1',
      memo: '对公转账',
    });
    expect(await moneyOf(merchant)).toMatchObject({
      balances: [
        { role: 'merchant', available: cny(3000) },
        { role: 'influencer', available: cny(0) },
      ],
      inEscrow: cny(33_000),
      beingWithdrawn: cny(2000),
      heldBy: null,
      escrows: [{ orderId: order.id, storeName: store.name, amount: cny(33_000) }],
      vouchers: [{ kind: 'bank_transfer', amount: cny(700) }],
    });
    const inThreeDays = new Date(Date.parse(withdrawal.createdAt) + 3 * 86_400_000).toISOString();
    expect(await moneyOf(merchant, '/withdrawals')).toMatchObject([
      { id: withdrawal.id, expectedBy: inThreeDays, actions: [] },
    ]);
    expect(await moneyOf(merchant, '/top-ups')).toMatchObject([
      { amount: cny(33_000) },
      { amount: cny(5000) },
    ]);
  });

  it('shows the debt that holds its payouts', async () => {
    const { merchant } = await market.offer();
    const [topUp] = await merchant.get('/top-ups');
    await merchant.post(`/sandbox/top-ups/${topUp.id}/charge-back`, { amount: cny(4000) });
    expect(await moneyOf(merchant)).toMatchObject({ owed: cny(4000), heldBy: 'debt' });
  });

  it('is not shown to a reviewer, nor for an account that does not exist', async () => {
    const [reviewer, { id }] = [await market.staff('reviewer'), await market.merchant()];
    expect(await codeOf(reviewer.get(`/accounts/${id}/money`))).toBe('forbidden');
    expect(await codeOf(moneyOf({ id: newId() }))).toBe('not_found');
  });
});
