import { uploadImage } from './support/images';
import { useMarketplace } from './support/in-process';
import { cny, newPhone, storeDetails, WEST_LAKE } from './support/marketplace';

const market = useMarketplace({ withWorker: false });

const codesAt = async (path) => (await market.admin.get(path)).signals.map(({ code }) => code);
const evidence = { text: '见图' };
let serial = 0n;
const freshPost = async () =>
  `https://www.douyin.com/video/${(BigInt(Math.floor(Date.parse(await market.inDays(0)) / 1000)) << 32n) + (serial += 1n)}`;
const handIn = async ({ influencer, path }, more) =>
  influencer.post(`${path}/content`, { text: await freshPost(), labelledAsAd: true, ...more });

describe('content', () => {
  it('shows staff its signals and evidence, and shows neither side a signal', async () => {
    const scene = await market.task('claimed');
    const { influencer, merchant, path } = scene;
    await influencer.patch('/me', { nickname: '小满' });
    await influencer.post(`${path}/check-in`, {
      location: { ...WEST_LAKE, lat: WEST_LAKE.lat + 0.001 },
    });
    const text = '看看【大寒的作品】 https://www.douyin.com/video/6700000000000000001';
    await handIn(scene, { text });

    expect(await codesAt(path)).toEqual([
      'post_predates_claim',
      'other_author',
      'location_only_visit',
    ]);
    const seen = await market.admin.get(path, { 'accept-language': 'zh-CN' });
    expect(seen).toMatchObject({ visit: { metres: 111 }, content: { pastedText: text } });
    expect(seen.signals[1].detail).toBe('链接或分享文字中的作者是其他人：大寒。');
    for (const side of [influencer, merchant])
      for (const task of [await side.get(path), ...(await side.get('/tasks'))])
        expect(task).not.toHaveProperty('signals');
  });

  it('is marked in the queue, which can be filtered either way', async () => {
    const offer = await market.offer();
    const [honest, old] = [
      await market.task('visited', { offer }),
      await market.task('visited', { offer }),
    ];
    await honest.influencer.patch('/me', { nickname: '小满' });
    await handIn(honest, { text: `看看【小满🍜的作品】 ${await freshPost()}` });
    await handIn(old, { text: 'https://www.douyin.com/video/6700000000000000002' });
    const ids = async (flagged) =>
      (await market.admin.all(`/review-queues/tasks?flagged=${flagged}`, 1)).map(({ id }) => id);
    expect(await ids(false)).toEqual([honest.task.id]);
    expect(await ids(true)).toContain(old.task.id);
    expect(await ids(true)).not.toContain(honest.task.id);
  });

  it("is flagged for another task's screenshot, and not for its own after a change", async () => {
    const offer = await market.offer();
    const [first, second] = [
      await market.task('visited', { offer }),
      await market.task('visited', { offer }),
    ];
    const withPicture = async (scene) =>
      handIn(scene, { imageIds: [await uploadImage(scene.influencer, 'evidence')] });
    await withPicture(first);
    await market.admin.post(`${first.path}/request-changes`, {
      reason: 'off_brief',
      note: '请补拍门头',
    });
    const { content } = await withPicture(first);
    await withPicture(second);
    expect([await codesAt(first.path), await codesAt(second.path)]).toEqual([
      [],
      ['screenshot_used_before'],
    ]);
    expect(content.answers).toEqual({ reason: 'off_brief', note: '请补拍门头' });
    expect(
      (await market.admin.send('get', `${first.path}/images/${content.imageIds[0]}`)).status,
    ).toBe(200);
  });
});

describe('listed words', () => {
  it('are found in an order through spaces and traditional characters, and its merchant is warned', async () => {
    const codesOfOrder = async (brief) => {
      const { merchant, order } = await market.draft({ brief });
      await merchant.post(`/orders/${order.id}/pay`);
      const warned = await merchant.post('/listed-words/check', { text: brief });
      return [await codesAt(`/orders/${order.id}`), warned.map(({ word }) => word)];
    };
    expect(await codesOfOrder('好 評　返 現十元')).toEqual([['listed_words'], ['好评返现']]);
    expect(await codesOfOrder('好评差评都欢迎，拍出飘香烟火气。')).toEqual([[], []]);
  });

  it("are found in a store's name", async () => {
    const merchant = await market.merchant();
    const codesOfStore = async (name) =>
      codesAt(`/stores/${(await merchant.post('/stores', storeDetails({ name }))).id}`);
    expect([await codesOfStore('ＶＡＰＥ小铺'), await codesOfStore('Vapeur 蒸菜馆')]).toEqual([
      ['listed_words'],
      [],
    ]);
  });
});

describe('a withdrawal', () => {
  const alipay = (account) => ({ method: 'alipay', name: '王小明', account });
  const withdraw = async (client, amount, payee) =>
    (await client.post('/withdrawals', { amount: cny(amount), payee })).id;
  const codesOf = (id) => codesAt(`/withdrawals/${id}`);

  it('is flagged when it takes out a top-up, and when its payee is new', async () => {
    const merchant = await market.merchant(5_000_000);
    const payee = alipay('first@test.example');
    const id = await withdraw(merchant, 2_500_000, payee);
    expect(await codesOf(id)).toEqual(['unspent_top_up', 'new_payee']);
    await market.admin.post(`/withdrawals/${id}/approve`);
    await market.advance(0.1);
    expect(await codesOf(await withdraw(merchant, 1000, payee))).toEqual([]);
  });

  it('is flagged when its payee is shared, and more when it is shared with the other side', async () => {
    const { merchant, influencer } = await market.task('completed');
    await market.settle();
    await market.topUp(merchant, 1000);
    const payee = alipay('shared@test.example');
    const earnings = await withdraw(influencer, 10_000, payee);
    expect(await codesOf(earnings)).toEqual(['new_payee']);
    await withdraw(await market.merchant(1000), 100, { ...payee, name: '李四' });
    expect(await codesOf(earnings)).toEqual(['new_payee', 'shared_payee']);
    for (const id of [await withdraw(merchant, 100, payee), earnings])
      expect(await codesOf(id)).toEqual(['new_payee', 'shared_payee', 'payee_of_counterparty']);
  });
});

describe('a person', () => {
  it('is flagged on coming back after deletion', async () => {
    const phone = newPhone();
    const before = await market.influencer({ phone });
    expect(await codesAt(`/channels/${before.channelId}`)).toEqual([]);
    await before.delete('/me');
    await market.advance(1);
    expect(await codesAt(`/channels/${(await market.influencer({ phone })).channelId}`)).toEqual([
      'returned_person',
    ]);
  });

  it('is flagged at the third lost dispute, and a won one does not count', async () => {
    const influencer = await market.influencer();
    const { path: watched } = await market.task('claimed', { influencer });
    const judge = await market.staff('reviewer');
    const flags = [];
    for (const outcome of ['failed', 'completed', 'failed', 'failed']) {
      const { path } = await market.task('rejected', { influencer });
      await influencer.post(`${path}/appeal`, evidence);
      await judge.post(`${path}/resolve`, { outcome, note: '已核实' });
      flags.push(await codesAt(watched));
    }
    expect(flags).toEqual([[], [], [], ['many_lost_disputes']]);
  });

  it("has one merchant's ratings count once", async () => {
    const [influencer, friend] = [await market.influencer(), await market.merchant()];
    for (const [merchant, stars] of [
      [friend, 5],
      [friend, 5],
      [undefined, 2],
    ]) {
      const scene = await market.task('completed', { influencer, merchant });
      await scene.merchant.post(`${scene.path}/rate`, { stars });
    }
    await market.settle();
    expect((await friend.get(`/influencers/${influencer.id}`)).rating).toEqual({
      average: 3.5,
      count: 2,
    });
  });
});
