import { codeOf, refusalOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { ADMIN, cny, newPost, storeDetails } from './support/marketplace';

const market = useMarketplace({ withWorker: false });

const faultsOf = async (call) =>
  (await refusalOf(call)).errors.map(({ path, code }) => `${path} ${code}`);

it('a phone pasted from the contacts app signs in to the same account', async () => {
  const { id } = await market.signIn('merchant', '13912345678');
  expect(await market.signIn('merchant', '\u202D0086 １３９-1234-5678\u202C')).toMatchObject({
    id,
    phone: '+8613912345678',
  });
});

it('an e-mail address in another case signs in to the same account', async () => {
  const { account } = await market.anonymous.admin.post('/sessions', {
    ...ADMIN,
    email: ` ${ADMIN.email.toUpperCase()}`,
  });
  expect(account.id).toBe(market.admin.id);
});

it('a store keeps its name as given, and its numbers in one spelling', async () => {
  const merchant = await market.merchant();
  const name = '𠮷野家（Ｎo.１）👩‍🍳';
  const typed = {
    name,
    phone: '（0571）8800 1234 转 801',
    licenceNumber: '9135 0100 m000 100y 43',
  };
  const { id } = await merchant.post('/stores', storeDetails(typed));
  expect(await merchant.get(`/stores?q=${encodeURIComponent('𠮷')}`)).toMatchObject([
    {
      id,
      name,
      phone: '+8657188001234',
      phoneExtension: '801',
      licenceNumber: '91350100M000100Y43',
    },
  ]);
  const location = { lat: 87.6168, lng: 43.8256, system: 'gcj02' };
  expect(await faultsOf(merchant.post('/stores', storeDetails({ location })))).toEqual([
    'location swapped_coordinates',
  ]);
});

it('an influencer checks in by GPS at a store that was placed on a Baidu map', async () => {
  const merchant = await market.merchant();
  const onBaidu = { lat: 39.921337, lng: 116.410369, system: 'bd09' };
  const store = await market.store(merchant, { location: onBaidu });
  const { influencer, path } = await market.task('claimed', { merchant, store });
  const checkIn = (location) => influencer.post(`${path}/check-in`, { location });
  expect(await codeOf(checkIn({ ...onBaidu, system: 'wgs84' }))).toBe('too_far_from_store');
  expect(await checkIn({ lat: 39.913596, lng: 116.397756, system: 'wgs84' })).toMatchObject({
    status: 'visited',
  });
});

describe('an amount', () => {
  let topUp;
  beforeAll(async () => {
    const merchant = await market.merchant();
    topUp = (amount) => merchant.post('/top-ups', { amount });
  });

  it('may be typed as text', async () =>
    expect((await topUp('¥1,299.50')).amount).toEqual(cny(129_950)));

  it.each([
    ['1990', 'amount unit_unclear'],
    ['1.299,50', 'amount unreadable_amount'],
    ['¥999,999,999,999', 'amount amount_too_large'],
    [1990, 'amount invalid_type'],
    [undefined, 'amount required'],
    [{ amount: '19.90', currency: 'CNY' }, 'amount.amount invalid_type'],
    [{ amount: 19.9, currency: 'CNY' }, 'amount invalid_amount'],
    [{ amount: 1990 }, 'amount.currency required'],
  ])('is not guessed from %j', async (amount, fault) =>
    expect(await faultsOf(topUp(amount))).toEqual([fault]),
  );

  it('is documented as required, in both forms', () => {
    const { schema } =
      market.anonymous.merchant.contract.document.paths['/top-ups'].post.requestBody.content[
        'application/json'
      ];
    expect(schema.required).toContain('amount');
    expect(schema.properties.amount.anyOf.map(({ type }) => type)).toEqual(['object', 'string']);
  });
});

describe('a pasted link', () => {
  it('makes a channel, with followers as the app shows them', async () => {
    const influencer = await market.signIn('influencer');
    const add = (profileUrl) =>
      influencer.post('/channels', { platform: 'douyin', profileUrl, followers: '1.2万' });
    expect(await codeOf(add(newPost()))).toBe('not_a_profile');
    expect(await codeOf(add('https://space.bilibili.com/681458622'))).toBe('wrong_platform');
    expect(await add('来看我的主页 www.douyin.com/user/MS4wLjABAAAAxyz?from=app。')).toMatchObject({
      followers: 12_000,
    });
    expect(await codeOf(add('https://www.iesdouyin.com/share/user/MS4wLjABAAAAxyz'))).toBe(
      'profile_taken',
    );
  });

  it('is refused with advice when it is a profile or of another platform, and counts once however spelled', async () => {
    const { task } = await market.task('submitted');
    const { influencer, path } = await market.task('visited');
    const problemWith = (text) =>
      refusalOf(influencer.post(`${path}/content`, { text, labelledAsAd: true }));
    expect((await problemWith('https://www.douyin.com/user/MS4wLjABAAAAxyz')).detail).toContain(
      'Open the post itself',
    );
    expect((await problemWith('https://youtu.be/abcdefghijk')).detail).toContain(
      'Paste one from Douyin',
    );

    const { postId } = task.content;
    const text = `看看【示例】 https://www.douyin.com/discover?modal_id=${postId}，复制`;
    expect(await influencer.post('/content-links/preview', { text })).toMatchObject({
      kind: 'post',
      platform: 'douyin',
      postId,
    });
    expect((await problemWith(text)).code).toBe('content_already_used');
  });
});
