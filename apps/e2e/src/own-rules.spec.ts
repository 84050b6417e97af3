import { adminApi } from '@tandian/admin-api';
import { compose, readRules, rulesSchema } from '@tandian/composition';
import { until } from '@tandian/host/testing';
import { influencerApi } from '@tandian/influencer-api';
import { merchantApi } from '@tandian/merchant-api';
import { Metrics } from '@tandian/runtime';
import { codeOf, refusalOf } from './support/client';
import { editProfile, ruleOf, setRule } from './support/console';
import { startInProcess, useMarketplace } from './support/in-process';
import { cny, newPhone } from './support/marketplace';
import { serveApart } from './support/processes';

const market = useMarketplace({ withWorker: false });

afterEach(async () => {
  for (const { name, chosen } of (await market.admin.get('/marketplace')).rules)
    if (chosen) await setRule(market.admin, name, null);
});

/** Another start on the same database, with other settings. */
async function restartedWith(settings, work) {
  const environment = { ...market.environment, ...settings };
  const other = await startInProcess({ withWorker: false, environment });
  try {
    await work(other);
  } finally {
    await other.stop();
  }
}

describe('a rule that an admin sets', () => {
  it('can be any rule of the schema', async () => {
    const { rules } = await market.admin.get('/marketplace');
    expect(new Set(rules.map(({ name }) => name.split('.')[0]))).toEqual(
      new Set(Object.keys(rulesSchema.shape)),
    );
    expect(await ruleOf(market.admin, 'minimumFee')).toMatchObject({
      kind: 'money',
      limits: { min: 1, max: 100_000_000 },
      value: 100,
    });
  });

  it('is not missed, because no context and no route reads a rule at the start', () => {
    const read = [];
    const { platform } = market.app;
    const rules = new Proxy(readRules(platform.settings), {
      get: (target, name) => (read.push(name), target[name]),
    });
    const app = compose({ ...platform, metrics: new Metrics() }, undefined, rules);
    for (const { api } of [merchantApi, influencerApi, adminApi]) api(app);
    expect(read).toEqual([]);
  });

  it('prices a draft, and leaves a paid order alone', async () => {
    const [draft, paid] = [await market.draft(), await market.offer()];
    await setRule(market.admin, 'feeBasisPoints', 2000);
    const totalOf = async ({ merchant, order }) =>
      (await merchant.get(`/orders/${order.id}`)).total;
    expect([await totalOf(draft), await totalOf(paid)]).toEqual([cny(36_000), cny(33_000)]);
    expect((await draft.merchant.get('/platform')).rules.feeBasisPoints).toBe(2000);
  });

  it('cannot turn a penalty into a reward', async () => {
    const { detail } = await refusalOf(setRule(market.admin, 'creditForAbandoned', 5));
    expect(detail).toMatch(/-1,?000.* 0\b/);
    expect((await ruleOf(market.admin, 'creditForAbandoned')).value).toBe(-5);
  });

  it('decides who may claim, and where credit starts', async () => {
    const { influencer } = await market.task('claimed');
    const { order } = await market.offer();
    await setRule(market.admin, 'maxRunningTasks', 1);
    await setRule(market.admin, 'maxCredit', 120);
    expect(await codeOf(influencer.post(`/offers/${order.id}/claim`))).toBe('not_eligible');
    expect(await (await market.signIn('influencer')).credit()).toBe(120);
  });

  it('flags a new word in an order that is already waiting', async () => {
    const { merchant, order } = await market.draft({ brief: '请拍槟榔。' });
    await merchant.post(`/orders/${order.id}/pay`);
    const signals = async () => (await market.admin.get(`/orders/${order.id}`)).signals;
    expect(await signals()).toEqual([]);
    await setRule(market.admin, 'listedWords.tobacco', ['槟榔']);
    expect(await signals()).toMatchObject([{ code: 'listed_words' }]);
    expect(await merchant.post('/listed-words/check', { text: '槟榔 香烟 刷单' })).toEqual([
      { word: '刷单', topic: 'paid_praise' },
      { word: '槟榔', topic: 'tobacco' },
    ]);
  });

  it('moves a rate limit, and keeps what was counted', () =>
    restartedWith({ TANDIAN_RATE_LIMITS: 'on' }, async (limited) => {
      const phone = newPhone();
      await limited.codeFor(phone);
      await setRule(limited.admin, 'codesPerPhonePerMinute', 2);
      await limited.codeFor(phone);
      expect(await codeOf(limited.codeFor(phone))).toBe('too_many_requests');
    }));

  it.each([
    ['feeBasisPoints', 10_001, '0 至 10000'],
    ['minCredit', 101, '不能高于最高信用分'],
    ['smsCountries', ['China'], '两位大写字母'],
    ['listedWords.tobacco', ['!!'], '文字或数字'],
    ['proofRequired', 1, '类型'],
  ])('cannot be %s = %j', async (name, value, why) => {
    const body = { revision: 1_000_000, value };
    const answer = await market.admin.send('put', `/marketplace/rules/${name}`, body, {
      'accept-language': 'zh',
    });
    expect(answer.body).toMatchObject({
      code: 'invalid_rule',
      detail: expect.stringContaining(why),
    });
  });
});

describe('a later start', () => {
  it('lets TANDIAN_RULES win, and sets aside what contradicts it', async () => {
    await setRule(market.admin, 'feeBasisPoints', 2000);
    await setRule(market.admin, 'maxCredit', 80);
    await setRule(market.admin, 'listedWords.tobacco', ['槟榔']);
    const pinned = { feeBasisPoints: 500, minCredit: 90, listedWords: { hidden_ad: ['悄悄'] } };
    await restartedWith({ TANDIAN_RULES: JSON.stringify(pinned) }, async ({ admin, app, logs }) => {
      expect((await admin.get('/platform')).rules).toMatchObject({
        feeBasisPoints: 500,
        maxCredit: 100,
      });
      expect(app.rules.wordList('悄悄 槟榔').map(({ word }) => word)).toEqual(['悄悄', '槟榔']);
      expect(await ruleOf(admin, 'feeBasisPoints')).toMatchObject({ value: 500, pinned: true });
      expect((await ruleOf(admin, 'maxCredit')).setAside).toContain('highest credit');
      expect(await codeOf(setRule(admin, 'feeBasisPoints', 700))).toBe('rule_pinned');
      expect(logs.flatMap(({ rule }) => rule ?? [])).toEqual(['feeBasisPoints', 'maxCredit']);
    });
  });

  it('goes by the default where a stored rule is no longer valid', async () => {
    await setRule(market.admin, 'daysToVisit', 9);
    await market.sql(`UPDATE marketplace.marketplace SET rules = rules || '{"daysToKeep": 9999}'`);
    await restartedWith({}, async ({ admin }) => {
      expect((await admin.get('/platform')).rules).toMatchObject({
        daysToVisit: 9,
        daysToKeep: 30,
      });
      expect((await ruleOf(admin, 'daysToKeep')).setAside).toBe('It must be from 1 to 365.');
    });
  });

  it('with TANDIAN_SAFEGUARDS=on lets no admin weaken them, now or beforehand', async () => {
    await setRule(market.admin, 'secondPersonRequired', false);
    await restartedWith({ TANDIAN_SAFEGUARDS: 'on' }, async ({ admin, app }) => {
      const laxer = {
        proofRequired: false,
        holdFlaggedContent: false,
        secondPersonRequired: false,
        payeeWaitHours: 47,
        largeAmount: 1_000_001,
        daysUntilIndependent: 6,
      };
      for (const [name, value] of Object.entries(laxer))
        expect([name, (await refusalOf(setRule(admin, name, value))).code]).toEqual([
          name,
          'safeguard_required',
        ]);
      await setRule(admin, 'payeeWaitHours', 72);
      expect(app.rules).toMatchObject({ secondPersonRequired: true, payeeWaitHours: 72 });
    });
  });
});

it('reaches APIs and a worker that run as processes of their own', async () => {
  await market.settle();
  const apart = await serveApart(market.environment);
  await setRule(apart.admin, 'creditForAbandoned', -30);
  await setRule(apart.admin, 'freeAbandonMinutes', 0);
  await editProfile(apart.admin, { name: '湖畔' });
  for (const anyone of Object.values(apart.anonymous))
    await until(async () => (await anyone.get('/platform')).brand.name === '湖畔');

  // It is the worker that takes the credit. Until it has caught up, abandoning is free.
  const credit = await until(async () => {
    const { influencer, path } = await apart.task('claimed');
    await influencer.post(`${path}/abandon`);
    await apart.settle();
    const left = await influencer.credit();
    return left < 100 && left;
  });
  expect(credit).toBe(70);
});
