import { migrate } from '@tandian/database';
import { createDatabase } from '@tandian/host/testing';
import { startInProcess } from './support/in-process';
import { cny } from './support/marketplace';

let market;
let goose;
let cafe;
let other;

beforeAll(async () => {
  // In this locale PostgreSQL knows no case, and no letter, beyond ASCII.
  const DATABASE_URL = await createDatabase('template0', "LOCALE_PROVIDER libc LOCALE 'C'");
  await migrate(DATABASE_URL);
  market = await startInProcess({ environment: { DATABASE_URL } });
  const merchant = await market.merchant();
  const scene = async (details, title, profile) => {
    const store = await market.store(merchant, details);
    const offer = await market.offer({ merchant, store, title });
    return market.task('claimed', { offer, influencer: await market.influencer({ profile }) });
  };
  goose = await scene({ name: '云记烧鹅（湖滨店）', city: '杭州市' }, 'ＱＱ星套餐', {
    nickname: '小滿愛吃',
    city: 'Hangzhou',
  });
  cafe = await scene(
    { name: 'Café Lumière 書房', city: 'hang zhou', category: 'drinks' },
    "Molly's brunch",
    { nickname: 'Zoë', city: '广州' },
  );
  other = await market.task('claimed', { title: '别家的套餐' });
});
afterAll(() => market.stop());

const idsAt = async (client, path, q) =>
  (await client.get(`${path}?${new URLSearchParams({ q })}`)).map(({ id }) => id);

describe.each([
  ['the feed', (it) => it.influencer, '/offers', 'order'],
  ["a merchant's stores", (it) => it.merchant, '/stores', 'store'],
  ["a merchant's orders", (it) => it.merchant, '/orders', 'order'],
  ["a merchant's tasks", (it) => it.merchant, '/tasks', 'task'],
  ["an influencer's tasks", (it) => it.influencer, '/tasks', 'task'],
  ['all stores', () => market.admin, '/stores', 'store'],
  ['all orders', () => market.admin, '/orders', 'order'],
  ['all tasks', () => market.admin, '/tasks', 'task'],
])('%s', (_, whose, path, record) => {
  it("finds a store's name however it is typed, and nothing else", async () => {
    for (const [scene, searches] of [
      [goose, ['云记烧鹅(湖滨店)', '雲記燒鵝', '湖滨 云记', 'yunji', 'YJSE', '云\u200b记', '鹅']],
      [cafe, ['cafe', 'CAFÉ', 'ｌｕｍｉｅｒｅ 书房']],
    ])
      for (const q of searches)
        expect([q, await idsAt(whose(scene), path, q)]).toEqual([q, [scene[record].id]]);
    for (const q of ['云记 cafe', '%', '_', '\\'])
      expect([q, await idsAt(whose(goose), path, q)]).toEqual([q, []]);
  });
});

it('finds offers and stores by the name of their category', async () => {
  expect(await idsAt(goose.influencer, '/offers', '美食')).toEqual([
    other.order.id,
    goose.order.id,
  ]);
  expect(await idsAt(goose.merchant, '/stores', 'drinks')).toEqual([cafe.store.id]);
});

it('finds a task by words of its order and of its influencer together, a page at a time', async () => {
  expect(await idsAt(goose.merchant, '/tasks', '小满 qq星')).toEqual([goose.task.id]);
  expect(await idsAt(goose.merchant, '/tasks', 'zoe Molly’s')).toEqual([cafe.task.id]);
  expect(await idsAt(goose.merchant, '/tasks', 'zoe qq星')).toEqual([]);
  expect(await idsAt(goose.merchant, '/tasks', '套餐')).toEqual([goose.task.id]);
  const first = await market.admin.send('get', `/tasks?q=${encodeURIComponent('套餐')}&limit=1`);
  expect(first.body.data).toMatchObject([{ id: other.task.id }]);
  expect(await market.admin.get(`/tasks?q=套餐&cursor=${first.body.nextCursor}`)).toMatchObject([
    { id: goose.task.id },
  ]);
});

it('lets staff find a person by phone, and a merchant only by nickname', async () => {
  const { influencer, merchant, task } = goose;
  const spaced = influencer.phone.replace(/^\+86(\d{3})(\d{4})/, '$1-$2-');
  expect(await idsAt(market.admin, '/accounts', `${spaced} 爱吃`)).toEqual([influencer.id]);
  expect(await idsAt(market.admin, '/tasks', spaced)).toEqual([task.id]);
  expect(await idsAt(merchant, '/influencers', '爱吃 小满')).toEqual([influencer.id]);
  expect(await idsAt(merchant, '/influencers', spaced)).toEqual([]);
  expect(await idsAt(merchant, '/tasks', spaced)).toEqual([]);
});

describe('withdrawals', () => {
  let chen, zoe;
  async function withdrawal(nickname, name, bank) {
    const owner = await market.merchant(5000);
    await owner.patch('/me', { nickname });
    const payee = { method: 'bank', name, account: '6222020200112233445', bank };
    return { owner, ...(await owner.post('/withdrawals', { amount: cny(1000), payee })) };
  }
  beforeAll(async () => {
    chen = await withdrawal('老闆娘', '陳麗華', '招商銀行（杭州分行）');
    zoe = await withdrawal('掌柜', 'Zoë O’Neil', '杭州银行');
    await market.admin.post(`/withdrawals/${zoe.id}/approve`);
  });

  it('are found by their payee and bank, by staff and by their owner alone', async () => {
    for (const [{ id, owner }, stranger, searches] of [
      [chen, zoe.owner, ['陈丽华', '麗', '招商银行(杭州分行)', '杭州 陈']],
      [zoe, chen.owner, ['ZOE', "o'neil", 'ｚｏｅ 杭州银行']],
    ])
      for (const q of searches) {
        expect([q, await idsAt(market.admin, '/withdrawals', q)]).toEqual([q, [id]]);
        expect([q, await idsAt(owner, '/withdrawals', q)]).toEqual([q, [id]]);
        expect([q, await idsAt(stranger, '/withdrawals', q)]).toEqual([q, []]);
      }
    for (const q of ['陈华', '华招', '陈 zoe', '%', '62220202'])
      expect([q, await idsAt(market.admin, '/withdrawals', q)]).toEqual([q, []]);
  });

  it('are found by staff through their account, in the export too', async () => {
    expect(await idsAt(market.admin, '/withdrawals', '老板娘 招商')).toEqual([chen.id]);
    expect(await idsAt(market.admin, '/withdrawals', zoe.owner.phone)).toEqual([zoe.id]);
    expect(await idsAt(market.admin, '/withdrawals', '掌柜 招商')).toEqual([]);
    const file = String(await market.admin.get('/exports/withdrawals?q=掌柜'));
    expect([file.includes(zoe.id), file.includes(chen.id)]).toEqual([true, false]);
  });
});

it('takes every spelling of a city for one', async () => {
  expect(await goose.influencer.get('/cities')).toMatchObject([{ name: '杭州', offers: 3 }]);
  for (const city of ['杭州', '杭州市', 'HANGZHOU', '浙江省杭州市']) {
    expect(await goose.influencer.get(`/offers?city=${city}`)).toHaveLength(3);
    expect(await goose.merchant.get(`/influencers?city=${city}`)).toMatchObject([
      { id: goose.influencer.id },
    ]);
  }
  expect(await goose.influencer.get('/offers?city=Guangzhou')).toEqual([]);
});

it('follows a new name, and forgets a deleted account', async () => {
  const { merchant, store, order, influencer } = other;
  await merchant.patch(`/stores/${store.id}`, { name: '陳記粥鋪' });
  await market.admin.post(`/stores/${store.id}/approve`);
  await market.settle();
  expect(await idsAt(merchant, '/stores', 'cjzp')).toEqual([store.id]);
  expect(await idsAt(merchant, '/stores', '巷口')).toEqual([]);
  expect(await idsAt(influencer, '/offers', '陈记')).toEqual([order.id]);

  const leaver = await market.influencer({ profile: { nickname: '要走的人' } });
  await leaver.delete('/me');
  await market.settle();
  expect(await idsAt(market.admin, '/accounts', '要走')).toEqual([]);
  expect(await idsAt(market.admin, '/accounts', leaver.phone)).toEqual([]);
});
