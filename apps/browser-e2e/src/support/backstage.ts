import { digits } from './steps';
import { type Client, expect } from './visitor';

// Sets a scene through the APIs, for a story that is about what comes after.

async function call(api: Client, token: string | undefined, path: string, body = {}) {
  const response = await fetch(`${process.env.TANDIAN_URL}/api/${api}/v1${path}`, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
    },
    body: JSON.stringify(body),
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(`${path}: ${answer.detail}`);
  return answer.data;
}

async function signIn(api: Client, login: object) {
  const { token, account } = await call(api, undefined, '/sessions', login);
  return {
    id: account.id,
    phone: account.phone,
    post: (path: string, body?: object) => call(api, token, path, body),
  };
}

async function newCustomer(api: Client) {
  const phone = `139${digits(8)}`;
  const { sandboxCode: code } = await call(api, undefined, '/verification-codes', {
    phone,
    purpose: 'sign_in',
  });
  return signIn(api, { phone, code });
}

/** A new merchant's open order, which a new influencer has claimed. */
export async function aClaimedTask(terms = {}) {
  const admin = await signIn('admin', { email: 'admin@demo.example', password: 'tandian-demo' });
  const [merchant, influencer] = [await newCustomer('merchant'), await newCustomer('influencer')];
  const cny = (amount: number) => ({ amount, currency: 'CNY' });
  const title = `招牌面试吃 ${digits(4)}`;

  const topUp = await merchant.post('/top-ups', { amount: cny(11_000) });
  await merchant.post(`/sandbox/top-ups/${topUp.id}/pay`);
  const store = await merchant.post('/stores', {
    name: `巷口面馆 ${digits(6)}`,
    category: 'food',
    address: '示例路18号',
    city: '杭州',
    location: { lat: 30.2561, lng: 120.1652, system: 'gcj02' },
    phone: '0571-88001234',
    licenceNumber: '91350100M000100Y43',
  });
  await admin.post(`/stores/${store.id}/approve`);
  const order = await merchant.post('/orders', {
    storeId: store.id,
    title,
    brief: '拍下门头和招牌面。',
    perk: '两碗面',
    platform: 'douyin',
    contentType: 'video',
    slots: 1,
    reward: cny(10_000),
    claimBy: new Date(Date.now() + 300 * 86_400_000),
    ...terms,
  });
  await merchant.post(`/orders/${order.id}/pay`);
  await admin.post(`/orders/${order.id}/approve`);
  const channel = await influencer.post('/channels', {
    platform: 'douyin',
    profileUrl: `https://www.douyin.com/user/MS4wLjABAAAA${digits(9)}`,
    followers: 20_000,
  });
  await admin.post(`/channels/${channel.id}/approve`);

  // The worker makes the offer a moment after the approval.
  let task;
  await expect(async () => (task = await influencer.post(`/offers/${order.id}/claim`))).toPass();
  return { admin, merchant, influencer, store, order, channel, task, title };
}

export async function aVisitedTask() {
  const scene = await aClaimedTask();
  await scene.merchant.post('/check-ins', { code: scene.task.checkInCode });
  return scene;
}
