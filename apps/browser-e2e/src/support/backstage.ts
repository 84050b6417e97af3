import { digits } from './steps';
import { type Client, expect } from './visitor';

// Sets a scene through the APIs, for a story that is about what comes after.

async function call(
  api: Client,
  token: string | undefined,
  path: string,
  body = {},
  method = 'POST',
) {
  const isFile = body instanceof Buffer;
  const response = await fetch(`${process.env.TANDIAN_URL}/api/${api}/v1${path}`, {
    method,
    headers: {
      'content-type': isFile ? 'application/octet-stream' : 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
    },
    body: method === 'GET' ? undefined : isFile ? body : JSON.stringify(body),
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(`${path}: ${answer.detail}`);
  return answer.data;
}

export async function signIn(api: Client, login: object, path = '/sessions') {
  const { token, account } = await call(api, undefined, path, login);
  return {
    token,
    id: account.id,
    phone: account.phone,
    get: (path: string) => call(api, token, path, {}, 'GET'),
    put: (path: string, body: object) => call(api, token, path, body, 'PUT'),
    post: (path: string, body?: object) => call(api, token, path, body),
    patch: (path: string, body: object) => call(api, token, path, body, 'PATCH'),
  };
}

export type Person = Awaited<ReturnType<typeof signIn>>;

export const demoLogin = (role: string) => ({
  email: `${role}@demo.example`,
  password: 'tandian-demo',
});

export const cny = (amount: number) => ({ amount, currency: 'CNY' });

export async function newCustomer(api: Client) {
  const phone = `139${digits(8)}`;
  const { sandboxCode: code } = await call(api, undefined, '/verification-codes', {
    phone,
    purpose: 'sign_in',
  });
  return signIn(api, { phone, code });
}

export const aStoreInReview = (owner: Person) =>
  owner.post('/stores', {
    name: `巷口面馆 ${digits(6)}`,
    category: 'food',
    address: '示例路18号',
    city: '杭州',
    location: { lat: 30.2561, lng: 120.1652, system: 'gcj02' },
    phone: '0571-88001234',
    licenceNumber: '91350100M000100Y43',
  });

export const someTerms = (terms = {}) => ({
  title: `招牌面试吃 ${digits(4)}`,
  brief: '拍下门头和招牌面。',
  perk: '两碗面',
  platform: 'douyin',
  contentType: 'video',
  slots: 1,
  reward: cny(10_000),
  claimBy: new Date(Date.now() + 300 * 86_400_000),
  ...terms,
});

export const aDraftOrder = (merchant: Person, storeId: string, terms = {}) =>
  merchant.post('/orders', { storeId, ...someTerms(terms) });

export async function aPaidTopUp(merchant: Person, amount: number) {
  const topUp = await merchant.post('/top-ups', { amount: cny(amount) });
  await merchant.post(`/sandbox/top-ups/${topUp.id}/pay`);
  return topUp;
}

/** A new merchant's open order, and a new influencer who qualifies for it. */
export async function anOpenOffer(terms = {}, staff?: Person) {
  const admin = staff ?? (await signIn('admin', demoLogin('admin')));
  const [merchant, influencer] = [await newCustomer('merchant'), await newCustomer('influencer')];
  await aPaidTopUp(merchant, 11_000);
  const store = await aStoreInReview(merchant);
  await admin.post(`/stores/${store.id}/approve`);
  const order = await aDraftOrder(merchant, store.id, terms);
  await merchant.post(`/orders/${order.id}/pay`);
  await admin.post(`/orders/${order.id}/approve`);
  const channel = await influencer.post('/channels', {
    platform: 'douyin',
    profileUrl: `https://www.douyin.com/user/MS4wLjABAAAA${digits(9)}`,
    followers: 20_000,
  });
  await admin.post(`/channels/${channel.id}/approve`);
  // The worker makes the offer a moment after the approval.
  await expect(() => influencer.get(`/offers/${order.id}`)).toPass();
  return { admin, merchant, influencer, store, order, channel, title: order.title };
}

export async function aClaimedTask(terms = {}, staff?: Person) {
  const scene = await anOpenOffer(terms, staff);
  let task;
  await expect(async () => {
    task = await scene.influencer.post(`/offers/${scene.order.id}/claim`);
  }).toPass();
  return { ...scene, task };
}

export async function aVisitedTask(terms = {}, staff?: Person) {
  const scene = await aClaimedTask(terms, staff);
  await scene.merchant.post('/check-ins', { code: scene.task.checkInCode });
  return scene;
}
