import { readFileSync } from 'node:fs';
import {
  aClaimedTask,
  aDraftOrder,
  anOpenOffer,
  aPaidTopUp,
  aStoreInReview,
  aVisitedTask,
  cny,
  demoLogin,
  newCustomer,
  type Person,
  signIn,
} from '../support/backstage';
import { digits, picture } from '../support/steps';
import { type Client, expect } from '../support/visitor';
import { stageChains } from './chain-records';

// The records that the sweep needs beside the demo's, made through the APIs.

/** Awaits the values of an object side by side. */
async function all<Made extends object>(making: Made) {
  const entries = Object.entries(making).map(async ([name, value]) => [name, await value]);
  return Object.fromEntries(await Promise.all(entries)) as {
    [Name in keyof Made]: Awaited<Made[Name]>;
  };
}

type Step = [by: 'merchant' | 'influencer' | 'admin', command: string, body?: object];

const handIn = (text = `https://www.douyin.com/video/75918146843${digits(8)}`): Step => [
  'influencer',
  'content',
  { text, labelledAsAd: true },
];

/** Noon in China, so many days from now. */
const noonIn = (days: number) =>
  new Date(new Date(Date.now() + days * 86_400_000).setUTCHours(4, 0, 0, 0));

/** A task in each state, each between a merchant and an influencer of its own. */
function stageTasks(reviewer: Person) {
  const from =
    (start: typeof aClaimedTask, terms = {}) =>
    async (...steps: Step[]) => {
      const scene = await start(terms, reviewer);
      for (const [by, command, body] of steps)
        await scene[by].post(`/tasks/${scene.task.id}/${command}`, body);
      return scene;
    };
  const [claimed, visited] = [from(aClaimedTask), from(aVisitedTask)];
  const drafting = from(aVisitedTask, { draftReview: true });
  const approve: Step = ['admin', 'approve'];
  const accept: Step = ['merchant', 'accept'];
  const objection = { reason: 'wrong_store', note: '内容中的门店不是订单门店。' };
  const reject: Step = ['admin', 'reject', objection];
  return all({
    applied: from(aClaimedTask, { selection: 'merchant_picks' })(),
    claimed: claimed(),
    rescheduled: claimed(
      ['influencer', 'book', { bookedFor: noonIn(2) }],
      ['influencer', 'messages', { text: '你好，我会带一个小三脚架，方便吗？' }],
      ['merchant', 'propose-time', { proposedFor: noonIn(3) }],
    ),
    turnedAway: claimed(['influencer', 'report-store', { text: '卷帘门关着。' }]),
    toDraft: drafting(),
    drafted: drafting(['influencer', 'draft', { text: '【广告】门头、招牌、真实感受。' }]),
    toStream: from(aVisitedTask, { contentType: 'live' })(),
    shortLink: visited(handIn(`https://v.douyin.com/i${digits(7)}/`)),
    toChange: visited(handIn(), ['admin', 'request-changes', objection]),
    approved: visited(handIn(), approve),
    rejected: visited(handIn(), reject),
    disputed: visited(handIn(), approve, ['merchant', 'dispute', { text: '没有拍门头。' }]),
    appealed: visited(handIn(), reject, ['influencer', 'appeal', { text: '拍的就是这家店。' }]),
    takenDown: visited(handIn(), approve, accept, [
      'merchant',
      'report-takedown',
      { text: '链接已经打不开了。' },
    ]),
    completed: visited(handIn(), approve, accept),
    abandoned: visited(['influencer', 'abandon']),
    toPause: visited(handIn(), approve),
  });
}

async function sendAPicture({ influencer, task }: Awaited<ReturnType<typeof aClaimedTask>>) {
  const { id } = await influencer.post('/images?purpose=evidence', readFileSync(picture));
  await influencer.post(`/tasks/${task.id}/messages`, { imageIds: [id] });
}

/** A merchant with an empty wallet, whose stores and orders wait for something. */
async function stageShop(reviewer: Person) {
  const [merchant, buyer] = [await newCustomer('merchant'), await newCustomer('merchant')];
  const [inReview, rejected, approved, offered] = await Promise.all(
    [1, 2, 3, 4].map(() => aStoreInReview(merchant)),
  );
  await reviewer.post(`/stores/${rejected.id}/reject`, { reason: 'licence_invalid' });
  for (const { id } of [approved, offered]) await reviewer.post(`/stores/${id}/approve`);
  await merchant.post('/transfers', { storeId: offered.id, phone: buyer.phone });
  await aStoreInReview(reviewer);
  return { merchant, inReview, rejected, draft: await aDraftOrder(merchant, approved.id) };
}

async function aWithdrawal(merchant: Person, amount: number, payee: object) {
  await aPaidTopUp(merchant, amount + 20);
  return merchant.post('/withdrawals', { amount: cny(amount), payee: { name: '韩梅', ...payee } });
}

async function stageMoney(finance: Person) {
  const [saver, unpaid, debtor] = await Promise.all([1, 2, 3].map(() => newCustomer('merchant')));
  const toBank = { method: 'bank', account: '6222020200112233446' };
  const batched = await aWithdrawal(saver, 30_000, toBank);
  const toAlipay = { method: 'alipay', account: 'unclear@sandbox.example' };
  const unclear = await aWithdrawal(unpaid, 52_700, toAlipay);
  for (const { id } of [batched, unclear]) await finance.post(`/withdrawals/${id}/approve`);
  await finance.post('/payout-batches');
  await aWithdrawal(debtor, 43_100, toBank);
  const [topUp] = await debtor.get('/top-ups');
  await debtor.post(`/sandbox/top-ups/${topUp.id}/charge-back`);
  await expect
    .poll(async () => (await finance.get(`/withdrawals/${unclear.id}`)).actions)
    .toContain('stop');
  return { saver, debtor };
}

/** The influencer has earned 20 fen more than they have withdrawn. */
async function withdrawNearlyAll(influencer: Person) {
  const payee = { method: 'bank', name: '李雷', account: '6222021234567890128' };
  await expect(() => influencer.post('/withdrawals', { amount: cny(9980), payee })).toPass();
}

async function stageSettings(admin: Person) {
  async function change(path: string, body: object) {
    const { revision } = await admin.get('/marketplace');
    await admin.put(`/marketplace/${path}`, { ...body, revision });
  }
  const text = '第一条 本协议适用于在本平台发布和领取探店任务的商家与达人。\n\n'.repeat(20);
  for (const kind of ['terms', 'privacy']) await change(`legal/${kind}`, { text });
  const { rules, terms } = await admin.get('/marketplace');
  const words = rules.find(({ name }) => name === 'listedWords.tobacco').default;
  await change('rules/listedWords.tobacco', { value: [...words.slice(1), '水烟壶'] });
  return terms.version;
}

const signUp = (client: Client) =>
  signIn(
    client,
    { email: `new${digits(6)}@demo.example`, password: 'a long enough password' },
    '/accounts',
  );

export async function stageRecords() {
  const staff = (role: string) => signIn('admin', demoLogin(role));
  const { admin, reviewer, finance } = await all({
    admin: staff('admin'),
    reviewer: staff('reviewer'),
    finance: staff('finance'),
  });
  const support = { email: `support${digits(6)}@demo.example`, password: 'a long enough password' };
  await admin.post('/staff', { ...support, roles: ['support'] });
  const records = await all({
    admin,
    support: signIn('admin', support),
    demo: all({
      merchant: signIn('merchant', demoLogin('merchant')),
      influencer: signIn('influencer', demoLogin('influencer')),
    }),
    newcomer: all({ merchant: signUp('merchant'), influencer: signUp('influencer') }),
    yetToAgree: all({ merchant: newCustomer('merchant'), influencer: newCustomer('influencer') }),
    offers: all({
      toClaim: anOpenOffer({}, reviewer),
      toApplyFor: anOpenOffer({ selection: 'merchant_picks' }, reviewer),
    }),
    tasks: stageTasks(reviewer),
    shop: stageShop(reviewer),
    money: stageMoney(finance),
    chain: stageChains(reviewer, finance),
    queues: admin.get('/review-queues'),
  });
  const { tasks, offers, shop, money, chain, demo, newcomer } = records;
  await sendAPicture(tasks.rescheduled);
  await withdrawNearlyAll(tasks.takenDown.influencer);

  const termsVersion = await stageSettings(admin);
  const scenes = [demo, newcomer, ...Object.values(tasks), ...Object.values(offers)];
  const customers = scenes.flatMap(({ merchant, influencer }) => [merchant, influencer]);
  const ofChains = [
    chain.owner,
    chain.manager,
    chain.accountant,
    chain.merchant,
    chain.drafted.influencer,
  ];
  for (const customer of [...customers, ...ofChains, shop.merchant, money.saver, money.debtor])
    await customer.post('/me/consent', { termsVersion });
  await admin.post(`/accounts/${tasks.toPause.merchant.id}/suspend`, { note: '支付卡被盗用。' });
  return records;
}

export type Records = Awaited<ReturnType<typeof stageRecords>>;
