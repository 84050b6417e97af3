import { compose } from '@tandian/composition';
import { runJob } from '@tandian/jobs';
import { addHours } from '@tandian/kernel';
import { Metrics } from '@tandian/runtime';
import { readSettings } from '@tandian/settings';
import { refusalOf } from './support/client';
import { startInProcess } from './support/in-process';
import { LiveMarketplace } from './support/live';
import { newPhone } from './support/marketplace';
import { Tandian } from './support/processes';

const market = new LiveMarketplace();
beforeAll(async () =>
  startInProcess({ market, withWorker: false, environment: await market.startProviders() }),
);
afterAll(() => market.stop());
afterEach(() => market.expectBalancedBooks());

/** Live mode has no clock to move, so a job is run by an application whose clock is ahead. */
async function runLater(hours, name, on = market) {
  await on.settle();
  const clock = { now: () => addHours(new Date(), hours), catchUp: async () => undefined };
  const app = compose({ ...on.app.platform, clock, metrics: new Metrics() });
  await runJob(
    app.jobs.find((job) => job.name === name),
    app.platform,
  );
  await on.settle();
}

let serial = 0;
const newBritishPhone = () => `+4474002${String((serial += 1)).padStart(5, '0')}`;
const askForCode = (phone) => market.anonymous.merchant.post('/verification-codes', { phone });
const signInWith = (phone, code) => market.anonymous.merchant.post('/sessions', { phone, code });
const lastCodeTo = (phone) => /\d{6}/.exec(market.sms.to(phone).at(-1).text)[0];
const errorsLogged = (on = market) =>
  JSON.stringify(on.logs.filter(({ level }) => level === 'error'));

async function suspendStore(merchant, details, on = market) {
  const store = await on.store(merchant, details);
  await on.admin.post(`/stores/${store.id}/suspend`, { note: '证照过期' });
}

describe('a text message', () => {
  it('goes by Alibaba Cloud in China, and by Twilio elsewhere', async () => {
    const [home, abroad] = [
      await market.signIn('influencer'),
      await market.signIn('influencer', '+447400123456'),
    ];
    expect(market.sms.to(home.phone)).toMatchObject([{ by: 'alibaba', template: 'SMS_CODE' }]);
    expect(market.sms.to(abroad.phone)).toMatchObject([
      { by: 'twilio', text: expect.stringContaining('Your Tandian code is') },
    ]);
  });

  it('gives a 503 for a code while the provider is down, and a later retry for a notification', async () => {
    const { influencer, path } = await market.task('submitted');
    market.sms.isDown = true;
    for (const phone of [newPhone(), '+447400123457']) {
      expect(await refusalOf(market.codeFor(phone))).toMatchObject({
        status: 503,
        code: 'unavailable',
      });
      expect(JSON.stringify(market.logs)).not.toContain(phone.slice(3));
    }
    await market.admin.post(`${path}/reject`, { reason: 'other' });
    await runLater(0, 'notification.send-texts');
    expect(await influencer.told()).toContain('content_rejected');
    market.sms.isDown = false;

    await Promise.all([
      runLater(0.1, 'notification.send-texts'),
      runLater(0.1, 'notification.send-texts'),
    ]);
    await runLater(9, 'notification.send-texts');
    expect(market.sms.to(influencer.phone).slice(1)).toEqual([
      {
        by: 'alibaba',
        to: influencer.phone,
        template: 'SMS_NOTICE',
        text: '内容审核未通过',
        shown: '你有新的通知：内容审核未通过。',
      },
    ]);
  });
});

describe('a code that is not sent', () => {
  afterEach(() => {
    market.sms.isDown = false;
    market.sms.alibaba.refusal = undefined;
  });

  it("is a 429 with the time to wait at Alibaba Cloud's limit of five an hour, and the fifth still works", async () => {
    const phone = newPhone();
    for (let sent = 0; sent < 5; sent += 1) await market.codeFor(phone);

    expect(await refusalOf(market.codeFor(phone))).toMatchObject({
      status: 429,
      code: 'too_many_codes',
      detail: expect.stringContaining('This phone'),
      retryAfterSeconds: 3600,
    });
    expect(await signInWith(phone, lastCodeTo(phone))).toHaveProperty('token');
  });

  it('asks for a wait of a minute at the limit of one a minute', async () => {
    const phone = newPhone();
    await askForCode(phone);
    expect(await refusalOf(askForCode(phone))).toMatchObject({
      status: 429,
      retryAfterSeconds: 60,
    });
  });

  it.each([
    [21211, 'phone_unreachable'],
    [21614, 'phone_unreachable'],
    [21635, 'phone_unreachable'],
    [21610, 'phone_opted_out'],
    [21408, 'country_not_served'],
  ])("is a 422 for Twilio's error %d: %s", async (error, code) => {
    const phone = newBritishPhone();
    market.sms.twilio.refusals.set(phone, error);
    expect(await refusalOf(askForCode(phone))).toMatchObject({
      status: 422,
      code,
      errors: [{ path: 'phone' }],
    });
    expect(JSON.stringify(market.logs)).not.toContain(phone.slice(3));
  });

  it('is a 422 for a number that Alibaba Cloud calls illegal', async () => {
    const phone = newPhone();
    market.sms.alibaba.illegalNumbers.add(phone);
    expect(await refusalOf(askForCode(phone))).toMatchObject({
      status: 422,
      code: 'phone_unreachable',
    });
  });

  it.each([
    ['isv.AMOUNT_NOT_ENOUGH', 503],
    ['isv.SMS_TEMPLATE_ILLEGAL', 503],
    ['isv.DAY_LIMIT_CONTROL', 429],
  ])("leaves the earlier code working, and logs the operator's fault %s", async (fault, status) => {
    const phone = newPhone();
    const code = await market.codeFor(phone);
    market.sms.alibaba.refusal = fault;

    expect(await refusalOf(market.codeFor(phone))).toMatchObject({ status });
    expect(errorsLogged()).toContain(fault);
    expect(await signInWith(phone, code)).toHaveProperty('token');
  });
});

describe.each([
  ['Alibaba Cloud', newPhone],
  ['Twilio', newBritishPhone],
])('when the answer of %s is lost', (_provider, newNumber) => {
  it.each(['earlier', 'new'])('the %s code works', async (which) => {
    const phone = newNumber();
    const earlier = await market.codeFor(phone);
    market.sms.loseNextAnswer = true;
    expect(await refusalOf(market.codeFor(phone))).toMatchObject({
      status: 503,
      code: 'unavailable',
    });

    expect(market.sms.to(phone)).toHaveLength(2);
    expect(await signInWith(phone, which === 'new' ? lastCodeTo(phone) : earlier)).toHaveProperty(
      'token',
    );
  });
});

describe('an urgent notice', () => {
  it('is tried only once for a number that can never receive it, and stays in the inbox', async () => {
    const [home, abroad] = [
      await market.signIn('merchant'),
      await market.signIn('merchant', newBritishPhone()),
    ];
    market.sms.alibaba.illegalNumbers.add(home.phone);
    market.sms.twilio.refusals.set(abroad.phone, 21610);
    for (const merchant of [home, abroad]) await suspendStore(merchant);
    market.sms.attempts.length = 0;

    for (const hours of [0, 1, 2]) await runLater(hours, 'notification.send-texts');

    for (const merchant of [home, abroad]) {
      expect(market.sms.attempts.filter((phone) => phone === merchant.phone)).toHaveLength(1);
      expect(await merchant.told()).toContain('store_suspended');
    }
  });
});

describe('with a template for each kind of notice, and no general one', () => {
  const typed = new LiveMarketplace();
  let environment, printed;
  beforeAll(async () => {
    printed = JSON.parse((await new Tandian(['sms-templates']).ended).output);
    for (const [kind, template] of Object.entries(printed))
      typed.sms.alibaba.register(`SMS_${kind}`, template);
    environment = {
      ...(await typed.startProviders()),
      ALIBABA_SMS_NOTICE_TEMPLATE: '',
      ALIBABA_SMS_TEMPLATES: JSON.stringify({
        store_suspended: 'SMS_store_suspended',
        content_rejected: 'SMS_content_rejected',
      }),
    };
    await startInProcess({ market: typed, withWorker: false, environment });
  });
  afterAll(() => typed.stop());

  it('the command prints what to register, for urgent notices only', () => {
    expect(printed.balance_debited).toEqual({
      TemplateContent: expect.stringContaining('${amount}元'),
      TemplateRule: { amount: 'money' },
    });
    expect(printed).not.toHaveProperty('store_approved');
  });

  it('a notice goes by its own template, and one that has none is only in the inbox', async () => {
    const { influencer, path } = await typed.task('submitted');
    await typed.admin.post(`${path}/request-changes`, { reason: 'other', note: '请补充门店位置' });
    await runLater(0, 'notification.send-texts', typed);
    expect(await influencer.told()).toContain('changes_requested');
    expect(typed.sms.to(influencer.phone).slice(1)).toEqual([]);

    const rejected = await typed.task('submitted');
    await typed.admin.post(`${rejected.path}/reject`, { reason: 'other' });
    await runLater(0, 'notification.send-texts', typed);
    expect(typed.sms.to(rejected.influencer.phone).slice(1)).toMatchObject([
      {
        template: 'SMS_content_rejected',
        shown: expect.stringMatching(
          /^内容审核未通过：你可在 \d{4}-\d\d-\d\d \d\d:\d\d 前对“.+”提出申诉。$/,
        ),
      },
    ]);
    expect(errorsLogged(typed)).toBe('[]');
  });

  it.each([
    ['【老王】面馆🍜 www.example.com 138-0013-8000', '老王 面馆'],
    ['面'.repeat(40), '面'.repeat(35)],
    ['🍜🍜', '-'],
  ])('the name %s is made fit for a variable', async (name, text) => {
    const merchant = await typed.merchant();
    await suspendStore(merchant, { name }, typed);
    await runLater(0, 'notification.send-texts', typed);
    expect(typed.sms.to(merchant.phone).slice(1)).toMatchObject([{ text }]);
  });

  it('a misspelt kind stops the start', async () => {
    const ALIBABA_SMS_TEMPLATES = '{"visit_dew": "SMS_1"}';
    expect(await new Tandian(['migrate'], { ...environment, ALIBABA_SMS_TEMPLATES }).ended).toEqual(
      {
        code: 1,
        output: expect.stringContaining('ALIBABA_SMS_TEMPLATES names visit_dew'),
      },
    );
  });
});

describe('live mode', () => {
  it('refuses to start without an SMS provider', async () => {
    const live = Object.entries(await new LiveMarketplace().startProviders());
    expect(() =>
      readSettings(Object.fromEntries(live.filter(([name]) => !/ALIBABA|TWILIO/.test(name)))),
    ).toThrow('ALIBABA_SMS_ACCESS_KEY_ID or TWILIO_ACCOUNT_SID');
  });
});
