import { compose } from '@tandian/composition';
import { addHours } from '@tandian/kernel';
import { Metrics, readSettings, runJob } from '@tandian/platform';
import { refusalOf } from './support/client';
import { startInProcess } from './support/in-process';
import { LiveMarketplace } from './support/live';
import { newPhone } from './support/marketplace';

const market = new LiveMarketplace();
beforeAll(async () =>
  startInProcess({ market, withWorker: false, environment: await market.startProviders() }),
);
afterAll(() => market.stop());
afterEach(() => market.expectBalancedBooks());

/** Live mode has no clock to move, so a job is run by an application whose clock is ahead. */
async function runLater(hours, name) {
  await market.settle();
  const clock = { now: () => addHours(new Date(), hours), catchUp: async () => undefined };
  const app = compose({ ...market.app.platform, clock, metrics: new Metrics() });
  await runJob(
    app.jobs.find((job) => job.name === name),
    app.platform,
  );
  await market.settle();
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
      { by: 'alibaba', to: influencer.phone, template: 'SMS_NOTICE', text: '内容审核未通过' },
    ]);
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
