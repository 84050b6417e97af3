import { newId, recordNumber } from '@tandian/kernel';
import { codeOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { cny } from './support/marketplace';

const market = useMarketplace({ withWorker: false });

const search = (q, staff = market.admin) => staff.get(`/search?q=${encodeURIComponent(q)}`);
const found = async (q, staff) => (await search(q, staff)).map(({ kind, id }) => [kind, id]);

let scene, records;
beforeAll(async () => {
  const merchant = await market.merchant(5000);
  const store = await market.store(merchant, { name: '云记烧鹅' });
  const influencer = await market.influencer({ profile: { nickname: '小满' } });
  scene = await market.task('submitted', { merchant, store, influencer });
  const withdrawal = await merchant.post('/withdrawals', {
    amount: cny(500),
    payee: { method: 'bank', name: '欧阳明', account: '62220202001122' },
  });
  const [topUp] = await merchant.get('/top-ups');
  const { order, task } = scene;
  records = { account: influencer, store, order, task, withdrawal, top_up: topUp };
});

describe("the console's search", () => {
  it('finds each kind of record by its number, in either case, and by its id', async () => {
    for (const [kind, { id }] of Object.entries(records))
      for (const typed of [recordNumber(id), id.slice(-8), id])
        expect((await search(typed))[0]).toMatchObject({ kind, id, number: recordNumber(id) });
  });

  it('finds by a phone the account and all that is its own', async () => {
    const kinds = (await search(scene.merchant.phone.slice(3))).map(({ kind }) => kind);
    expect(kinds).toEqual(['account', 'store', 'order', 'withdrawal', 'top_up', 'top_up']);
  });

  it('finds by the name of a person, a store or a payee', async () => {
    const { account, store, order, task, withdrawal } = records;
    expect(await search('小满')).toMatchObject([
      { id: account.id },
      { id: task.id, detail: '云记烧鹅', accountName: '小满', amount: cny(10_000) },
    ]);
    expect(await search('烧鹅')).toMatchObject([
      { id: store.id },
      { id: order.id, amount: order.total },
      { id: task.id },
    ]);
    expect(await found('欧阳明')).toEqual([['withdrawal', withdrawal.id]]);
  });

  it('shows payments to finance and support, and not to reviewers', async () => {
    const counts = [];
    for (const role of ['finance', 'support', 'reviewer'])
      counts.push((await found(records.withdrawal.id, await market.staff(role))).length);
    expect(counts).toEqual([1, 1, 0]);
  });

  it('finds no draft, and nothing for an unknown number or for mere signs', async () => {
    const { order } = await market.draft();
    for (const typed of [order.id, newId(), '%', '\u200b']) expect(await found(typed)).toEqual([]);
    expect(await codeOf(search(' '))).toBe('invalid_input');
  });

  it.each([
    ['account.account', 'account_number'],
    ['store.store', 'store_number'],
    ['"order"."order"', 'order_number'],
    ['task.task', 'task_number'],
    ['wallet.withdrawal', 'withdrawal_number'],
    ['wallet.top_up', 'top_up_number'],
  ])('has an index for the numbers of %s', async (table, index) => {
    const { database } = market.app.platform;
    const plan = await database.transaction(async () => {
      await database.execute`SET LOCAL enable_seqscan = off`;
      return database.client.$queryRawUnsafe(
        `EXPLAIN SELECT * FROM ${table} WHERE right(id::text, 8) = '64cc4486'`,
      );
    });
    expect(JSON.stringify(plan)).toContain(index);
  });
});

describe('a review queue', () => {
  it("tells an order's tasks apart by influencer, and names the store", async () => {
    const influencer = await market.influencer({ profile: { nickname: '阿青' } });
    await market.task('submitted', { offer: scene, influencer });
    const items = await market.admin.get('/review-queues/tasks');
    expect(items.map(({ detail }) => detail)).toEqual(['小满 · 云记烧鹅', '阿青 · 云记烧鹅']);
  });

  it('hands a dispute to a colleague, and never to the reviewer whom it is about', async () => {
    const { influencer, task, path } = await market.task('rejected');
    await influencer.post(`${path}/appeal`, { text: '门头在片尾。' });
    const take = (staff, body) => staff.post('/review-queues/disputes/take', body);
    expect(await take(market.admin, {})).toBeNull();
    expect(await take(market.admin, { id: task.id })).toMatchObject({
      forAColleague: true,
      takenBy: null,
      actions: [],
    });
    const colleague = await market.staff('reviewer');
    expect(await take(colleague, {})).toMatchObject({ id: task.id, forAColleague: false });
  });
});

it("words a nightly job's outcome in the reader's language", async () => {
  await market.advance(48);
  const outcomeIn = async (language) =>
    (
      await market.admin.get('/nightly-runs?job=wallet.reconcile', { 'accept-language': language })
    )[0].outcome;
  expect([await outcomeIn('zh'), await outcomeIn('en')]).toEqual(['账目平衡', 'balanced']);
});
