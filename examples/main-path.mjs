// Walks one order from sign-in to payout against a running sandbox, and prints each step.
//
//   node examples/main-path.mjs [http://127.0.0.1:3000]
//
// It reviews as the demo's admin, or as TANDIAN_ADMIN_EMAIL with TANDIAN_ADMIN_PASSWORD.
import { randomInt } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';

const origin = process.argv[2] ?? 'http://127.0.0.1:3000';
const digits = (count) => Array.from({ length: count }, () => randomInt(10)).join('');
const cny = (amount) => ({ amount, currency: 'CNY' });
const show = ({ amount, currency }) => `${currency} ${(amount / 100).toFixed(2)}`;

function stop(message) {
  console.error(message);
  process.exit(1);
}

function client(api, token) {
  async function call(method, path, body) {
    const response = await fetch(`${origin}/api/${api}/v1${path}`, {
      method,
      headers: {
        'content-type': 'application/json',
        ...(token && { authorization: `Bearer ${token}` }),
      },
      body: JSON.stringify(body),
    }).catch(() => stop(`Nothing answers at ${origin}. Run npm start first.`));
    const answer = await response.json();
    return response.ok ? answer.data : stop(`${method} ${path}: ${answer.code}: ${answer.detail}`);
  }
  return { get: (path) => call('GET', path), post: (path, body) => call('POST', path, body) };
}

async function signIn(api, login) {
  const phone = `138${digits(8)}`;
  login ??= { phone, code: (await client(api).post('/verification-codes', { phone })).sandboxCode };
  return client(api, (await client(api).post('/sessions', login)).token);
}

const admin = await signIn('admin', {
  email: process.env.TANDIAN_ADMIN_EMAIL ?? 'admin@demo.example',
  password: process.env.TANDIAN_ADMIN_PASSWORD ?? 'tandian-demo',
});

/** Offers open and money moves a moment after the call that causes it. */
async function settled() {
  for (let tries = 0; (await admin.get('/events/backlog')).pending > 0; tries += 1) {
    if (tries === 300) stop('Events are not being handled. Is the worker running?');
    await setTimeout(100);
  }
}

const merchant = await signIn('merchant');
const location = { lat: 30.2561, lng: 120.1652, system: 'gcj02' };
const store = await merchant.post('/stores', {
  name: `示例面馆 ${digits(6)}`,
  category: 'food',
  address: '示例路18号',
  city: '杭州',
  location,
  phone: '0571-88001234',
  licenceNumber: '91350100M000100Y43',
});
await admin.post(`/stores/${store.id}/approve`);
console.log(`1. A merchant signs in and enters ${store.name}. Staff approve it.`);

const topUp = await merchant.post('/top-ups', { amount: cny(100_000) });
await merchant.post(`/sandbox/top-ups/${topUp.id}/pay`);
console.log(`2. The merchant tops up ${show(topUp.amount)}.`);

const { now } = await admin.get('/platform');
const order = await merchant.post('/orders', {
  storeId: store.id,
  title: '招牌面试吃',
  brief: '拍下门头和招牌面。',
  perk: '两碗面',
  platform: 'douyin',
  contentType: 'video',
  slots: 3,
  reward: cny(19_900),
  minFollowers: 1000,
  claimBy: new Date(Date.parse(now) + 7 * 86_400_000),
});
await merchant.post(`/orders/${order.id}/pay`);
await admin.post(`/orders/${order.id}/approve`);
await settled();
console.log(
  `3. The merchant pays ${show(order.total)} for ${order.slots} visits. Staff approve the order.`,
);

const influencer = await signIn('influencer');
const channel = await influencer.post('/channels', {
  platform: 'douyin',
  profileUrl: `https://www.douyin.com/user/example-${digits(12)}`,
  followers: '1.2万',
});
await admin.post(`/channels/${channel.id}/approve`);
const [offer] = await influencer.get(
  `/offers?${new URLSearchParams({ ...location, lat: 30.26, q: store.name })}`,
);
const task = await influencer.post(`/offers/${offer.id}/claim`);
console.log(`4. An influencer finds it ${offer.distanceMetres} m away and claims a slot.`);

await merchant.post('/check-ins', { code: task.checkInCode });
console.log(`5. The merchant checks them in with the code ${task.checkInCode}.`);

await influencer.post(`/tasks/${task.id}/content`, {
  text: `看看我的作品 https://www.douyin.com/video/7${digits(18)} #广告`,
  labelledAsAd: true,
});
await admin.post(`/tasks/${task.id}/approve`);
await merchant.post(`/tasks/${task.id}/accept`);
await settled();
console.log('6. The influencer hands in a link. Staff approve, and the merchant accepts.');
console.log(
  `7. The influencer has ${show((await influencer.get('/wallet')).available)}; the platform's fee is ${show(order.fee)}.`,
);

await merchant.post(`/orders/${order.id}/close`);
await settled();
const { available, held } = await merchant.get('/wallet');
console.log(
  `8. The merchant closes the order and has ${show(available)}, with ${show(held)} in escrow.`,
);
const { status } = await merchant.get(`/orders/${order.id}`);
const { balanced } = await admin.get('/ledger/reconciliation');
console.log(`9. The order is ${status}, and the books ${balanced ? 'balance' : 'do not balance'}.`);
