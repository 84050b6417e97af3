import { businessDateOf, Money, shiftDate } from '@tandian/kernel';
import { startInProcess, useMarketplace } from './support/in-process';
import { LiveMarketplace } from './support/live';
import { cny } from './support/marketplace';
import { itKeepsTheStatementContract } from './support/statement-contract';
import { StatementDay } from './support/statements';

describe('the sandbox', () => {
  const market = useMarketplace({ withWorker: false });
  async function start(amount) {
    const merchant = await market.merchant();
    const topUp = await merchant.post('/top-ups', { amount: cny(amount) });
    const { wallet } = market.app;
    const [topUpId, by] = [topUp.id, { accountId: merchant.id, party: 'merchant' }];
    const pay = () => ({
      tell: () => wallet.payInSandbox({ topUpId }),
      takeBack: (sum) => wallet.chargeBackInSandbox({ topUpId, by, amount: Money.of(sum, 'CNY') }),
    });
    return { merchant, topUp, pay };
  }

  itKeepsTheStatementContract(market, 'sandbox', {
    start,
    misstate: { leftOut: start, short: start },
  });

  it('makes up the nights that were missed', async () => {
    const today = businessDateOf(new Date(), 'Asia/Shanghai');
    await market.merchant(10_000);
    await market.admin.post('/sandbox/clock', { advanceHours: 4 * 24 });
    const days = [0, 1, 2].map(
      (days) => new StatementDay(market, 'sandbox', shiftDate(today, days)),
    );
    const statements = await Promise.all(days.map((day) => day.statement()));
    expect(statements.map(({ status }) => status)).toEqual(['matched', 'matched', 'matched']);
    expect(statements.reduce((sum, { fees }) => sum + fees.amount, 0)).toBe(60);
  });
});

describe('in live mode', () => {
  const market = new LiveMarketplace();
  const { alipay, stripe } = market;
  beforeAll(async () => {
    await startInProcess({ market, withWorker: false, environment: await market.startProviders() });
    alipay.now = stripe.now = () => market.app.platform.clock.now();
  });
  afterAll(() => market.stop());
  afterEach(async () => {
    await market.expectBalancedBooks();
    expect(market.logs.filter(({ level }) => level === 'error')).toEqual([]);
  });

  const payers = {
    alipay(url) {
      const { notify, refund } = alipay.pay(url);
      return { tell: () => notify(), takeBack: (sum) => refund(sum)(), unheard: refund };
    },
    stripe(url) {
      const session = stripe.pay(url);
      const notify = (event) => stripe.notify(market.url, ...event);
      return {
        session,
        notify,
        tell: () => notify(['checkout.session.completed', session]),
        takeBack: (sum) => notify(stripe.refund(session, sum).made),
        unheard: (sum) => stripe.refund(session, sum),
      };
    },
  };

  /** `alter` changes the provider's own record of the payment. */
  async function startAt(provider, amount, alter = () => undefined) {
    const merchant = await market.merchant();
    const { topUp, url } = await market.checkout(merchant, amount, provider);
    function pay() {
      const payment = payers[provider](url);
      alter(market[provider].statement);
      return payment;
    }
    return { merchant, topUp, pay };
  }

  async function paidOn(day, amount, { paidAt = '12', toldAt = paidAt, alter } = {}) {
    const { pay, ...started } = await startAt(day.provider, amount, alter);
    const payment = await day.at(paidAt, pay);
    if (toldAt) await day.at(toldAt, payment.tell);
    return { ...started, ...payment };
  }

  describe.each(['alipay', 'stripe'])('%s', (provider) => {
    const fake = market[provider];
    const newDay = () => new StatementDay(market, provider);

    itKeepsTheStatementContract(market, provider, {
      start: (amount) => startAt(provider, amount),
      misstate: {
        leftOut: (amount) => startAt(provider, amount, (lines) => lines.pop()),
        short: (amount) => startAt(provider, amount, (lines) => (lines.at(-1).amount -= 100)),
      },
    });

    it.each([
      ['23:59:59', '24:00:01'],
      ['24:00:01', '23:59:59'],
    ])('matches a payment made at %s by its clock and at %s by ours', async (paidAt, toldAt) => {
      const day = newDay();
      await paidOn(day, 10_000, { paidAt, toldAt });
      const statements = [await day.check(), await day.next.check(), await day.next.next.check()];
      expect(statements).toMatchObject(Array(3).fill({ status: 'matched', differences: 0 }));
    });

    it('raises a payment and a refund that we never heard of, and books neither', async () => {
      const day = newDay();
      const unpaid = await paidOn(day, 10_000, { toldAt: null });
      const refunded = await paidOn(day, 5000);
      await day.at('13', () => refunded.unheard(2000));
      await day.check();
      expect(await day.incidents()).toMatchObject([
        { kind: 'not_in_books', topUpId: refunded.topUp.id, amount: cny(2000) },
        { kind: 'not_in_books', topUpId: unpaid.topUp.id, amount: cny(10_000) },
      ]);
      expect([await unpaid.merchant.balance(), await refunded.merchant.balance()]).toEqual([
        [0, 0],
        [5000, 0],
      ]);
      expect(await market.admin.told()).toContain('incident_raised');
    });

    it('raises a refund that only the books have', async () => {
      const day = newDay();
      const { takeBack, topUp } = await paidOn(day, 10_000);
      await day.at('30', () => takeBack(2000));
      fake.statement.pop();
      await day.check();
      await day.next.check();
      expect(await day.next.incidents()).toMatchObject([
        { kind: 'not_on_statement', topUpId: topUp.id, amount: cny(2000) },
      ]);
    });

    it('raises payments that belong to no top-up, a hundred at a time', async () => {
      const day = newDay();
      await day.at('12', () => Array.from({ length: 130 }, () => fake.payOtherSystem(1000)));
      const raised = async () => (await day.incidents()).filter((it) => it.kind === 'not_in_books');

      expect(await day.check()).toMatchObject({ lineCount: 130, differences: 130, fees: cny(780) });
      expect((await day.incidents())[0]).toMatchObject({
        kind: 'more_differences',
        detailZh: expect.stringContaining('另有 30 处差异'),
      });
      expect(await raised()).toMatchObject(Array(100).fill({ topUpId: null, amount: cny(1000) }));
      await day.fetchAgain();
      expect(await raised()).toHaveLength(130);
    });

    it('books the difference when the provider corrects a fee', async () => {
      const day = newDay();
      const before = await day.fees();
      await paidOn(day, 10_000);
      await day.check();
      fake.statement.at(-1).fee = 45;
      expect(await day.fetchAgain()).toMatchObject({ fees: cny(45), lineCount: 1, differences: 0 });
      expect(await day.fees()).toBe(before - 45);
    });

    it('tells finance of a refusal once, and goes on when it is mended', async () => {
      const day = newDay();
      await paidOn(day, 10_000);
      fake.mayReadStatement = false;
      await day.night();
      await day.sweep('34');
      expect(await day.sweep('36')).toMatchObject({
        status: 'awaited',
        problem: { zh: expect.stringContaining('拒绝'), en: expect.stringContaining('refused') },
      });
      expect(await day.incidents()).toMatchObject([{ kind: 'statement_unavailable' }]);
      fake.mayReadStatement = true;
      expect(await day.sweep('73')).toMatchObject({ status: 'matched', problem: null });
    });

    it('sits out an outage, and tells finance only when it has lasted a day', async () => {
      const day = newDay();
      const setDown = (isDown) => Object.assign(fake, { isDown, failsWith: isDown && 500 });
      setDown(true);
      await day.night();
      expect(await day.sweep('34')).toMatchObject({ status: 'awaited', problem: {} });
      expect(await day.incidents()).toEqual([]);
      await day.sweep('48');
      expect(await day.incidents()).toMatchObject([{ kind: 'statement_unavailable' }]);
      setDown(false);
      expect(await day.sweep('73')).toMatchObject({ status: 'matched', problem: null });
    });
  });

  describe("Alipay's bill", () => {
    it('is asked for from ten on, and a later day waits while it is not ready', async () => {
      const day = new StatementDay(market, 'alipay');
      await paidOn(day, 10_000, { paidAt: '23:59:59', toldAt: '24:00:01' });
      await paidOn(day.next, 5000);
      alipay.lateBills.add(day.date);
      await day.night();
      await day.sweep('33:59');
      expect(alipay.calls).not.toContainEqual(['query', day.date]);
      expect(await day.sweep('34')).toMatchObject({ status: 'awaited', problem: null });
      expect(alipay.calls).toContainEqual(['query', day.date]);

      await day.next.night();
      expect(await day.next.sweep('34')).toMatchObject({ status: 'read', fees: cny(30) });
      alipay.lateBills.clear();
      expect(await day.sweep('62')).toMatchObject({ status: 'matched', fees: cny(60) });
      expect(await day.next.sweep('42')).toMatchObject({ status: 'matched', differences: 0 });
      expect([await day.incidents(), await day.next.incidents()]).toEqual([[], []]);
    });

    it('that breaks off counts for nothing, however many lines came before', async () => {
      const day = new StatementDay(market, 'alipay');
      const before = await day.fees();
      await day.at('12', () => Array.from({ length: 1500 }, () => alipay.payOtherSystem(1000)));
      alipay.alterBill = (text) => text.slice(0, text.indexOf('列表结束') - 50);
      expect(await day.check()).toMatchObject({ status: 'awaited', lineCount: 0 });
      expect(await day.incidents()).toMatchObject([
        { kind: 'statement_unavailable', detailZh: expect.stringContaining('账单无法读取') },
      ]);
      const { id } = await day.statement();
      const { statementLine } = market.app.platform.database.client;
      expect(await statementLine.count({ where: { statementId: id } })).toBe(0);
      expect(await day.fees()).toBe(before);

      alipay.alterBill = undefined;
      expect(await day.fetchAgain()).toMatchObject({ lineCount: 1500, differences: 1500 });
    });
  });

  describe("Stripe's balance", () => {
    it('has the fee of a dispute, and a won one is raised once for finance to book', async () => {
      const day = new StatementDay(market, 'stripe');
      const { session, notify, topUp, merchant } = await paidOn(day, 10_000);
      const dispute = await day.at('13', () => stripe.dispute(session, 10_000));
      await day.at('13', () => notify(dispute.made));
      const won = await day.at('30', dispute.win);
      expect(await day.check()).toMatchObject({ differences: 0, fees: cny(60 + 1500) });
      expect(await day.next.check()).toMatchObject({ differences: 1 });

      await notify(won);
      const incidents = (await market.admin.all('/incidents')).filter(
        ({ topUpId, kind }) => topUpId === topUp.id && kind === 'chargeback_won',
      );
      expect(incidents).toHaveLength(1);
      await market.admin.post(`/incidents/${incidents[0].id}/book`, { note: '申诉成功' });
      expect(await merchant.balance()).toEqual([10_000, 0]);
      expect(await day.next.fetchAgain()).toMatchObject({ differences: 0 });
    });

    it('matches a refund that failed', async () => {
      const day = new StatementDay(market, 'stripe');
      const { session, notify } = await paidOn(day, 10_000);
      await day.at('13', async () => {
        const refund = stripe.refund(session, 4000);
        await notify(refund.made);
        await notify(refund.fail());
      });
      expect(await day.check()).toMatchObject({ lineCount: 3, differences: 0 });
    });
  });
});
