import { startInProcess } from './support/in-process';

let market;
let goose;
let cafe;
let other;

beforeAll(async () => {
  market = await startInProcess();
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
