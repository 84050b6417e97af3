import { compose } from '@tandian/composition';
import { freePort } from '@tandian/embedded';
import { runJob } from '@tandian/jobs';
import { addHours, businessDateOf, shiftDate } from '@tandian/kernel';
import { Metrics } from '@tandian/runtime';
import { codeOf } from './client';
import { cny, Marketplace } from './marketplace';
import { FakeAlipay } from './providers/alipay';
import { FakeSms } from './providers/sms';
import { FakeStripe } from './providers/stripe';
import { enrolTotp } from './totp';

/** A marketplace in live mode, whose codes come by the SMS provider and whose money by Alipay. */
export class LiveMarketplace extends Marketplace {
  alipay = new FakeAlipay();
  stripe = new FakeStripe();
  sms = new FakeSms();

  async startProviders() {
    const port = await freePort();
    return {
      TANDIAN_MODE: 'live',
      TANDIAN_RATE_LIMITS: 'on',
      TANDIAN_RULES: JSON.stringify({
        smsCountries: ['CN', 'GB'],
        codesPerAddressPerHour: 1000,
        codesPerPhonePerMinute: 10,
      }),
      TANDIAN_SECRET_KEY: 'a key that is long enough for a test',
      TANDIAN_METRICS_TOKEN: 'a-token-for-the-metrics',
      TANDIAN_PUBLIC_URL: `http://127.0.0.1:${port}`,
      HOST: '127.0.0.1',
      PORT: String(port),
      ...(await this.alipay.start()),
      ...(await this.stripe.start()),
      ...(await this.sms.start()),
    };
  }

  async connect(urls) {
    await super.connect(urls);
    expect(await codeOf(this.admin.get('/events/backlog'))).toBe('totp_enrolment_required');
    await enrolTotp(this.admin);
    return this;
  }

  async codeFor(phone, purpose = 'sign_in') {
    // Alibaba Cloud sends a phone one code a minute.
    this.sms.alibaba.letMinutesPass(1);
    expect(
      Object.keys(await this.anonymous.merchant.post('/verification-codes', { phone, purpose })),
    ).toEqual(['expiresAt']);
    return /\d{6}/.exec(this.sms.messages.findLast(({ text }) => /\d{6}/.test(text)).text)[0];
  }

  /** Starts a top-up and follows its payUrl as far as the provider's page. */
  async checkout(merchant, amount, provider) {
    const topUp = await merchant.post('/top-ups', { amount: cny(amount), provider });
    const response = await fetch(topUp.payUrl, { redirect: 'manual' });
    expect(response.status).toBe(303);
    return { topUp, url: response.headers.get('location') };
  }

  async paidAtAlipay(amount = 1990) {
    const merchant = await this.merchant();
    const { topUp, url } = await this.checkout(merchant, amount, 'alipay');
    return { merchant, topUp, ...this.alipay.pay(url) };
  }

  async paidAtStripe(amount = 1990) {
    const merchant = await this.merchant();
    const { topUp, url } = await this.checkout(merchant, amount, 'stripe');
    const session = this.stripe.pay(url);
    const notify = (type, object, options) => this.stripe.notify(this.url, type, object, options);
    const complete = (changes, options) =>
      notify('checkout.session.completed', { ...session, ...changes }, options);
    return { merchant, topUp, session, notify, complete };
  }

  /** Live mode has no clock to move, so this is an application whose clock is ahead. */
  appLater(hours) {
    const clock = { now: () => addHours(new Date(), hours), catchUp: async () => undefined };
    return compose({ ...this.app.platform, clock, metrics: new Metrics() });
  }

  async runLater(hours, name) {
    await this.settle();
    const { jobs, platform } = this.appLater(hours);
    await runJob(
      jobs.find((job) => job.name === name),
      platform,
    );
    await this.settle();
  }

  businessDate(inDays = 0) {
    return shiftDate(businessDateOf(new Date(), this.app.platform.region.timeZone), inDays);
  }

  /** Runs the reconciliation of the night after a date that is so many days from today. */
  async reconcileAtNight(inDays) {
    const { nightlyRuns } = this.appLater(24 * (inDays + 1));
    await nightlyRuns.jobs
      .find(({ name }) => name === 'wallet.reconcile')
      .run(this.businessDate(inDays));
    await this.settle();
  }

  async topUp(merchant, amount) {
    const { url } = await this.checkout(merchant, amount);
    expect(await this.alipay.pay(url).notify()).toEqual([200, 'success']);
  }
}
