import { codeOf } from './support/client';
import { startInProcess } from './support/in-process';
import { LiveMarketplace } from './support/live';
import { cny } from './support/marketplace';
import { enrolTotp } from './support/totp';

const market = new LiveMarketplace();
beforeAll(async () =>
  startInProcess({ market, withWorker: false, environment: await market.startProviders() }),
);
afterAll(() => market.stop());
afterEach(() => market.expectBalancedBooks());

const incidentsOf = async ({ id }) => {
  await market.settle();
  return (await market.admin.all('/incidents')).filter(({ topUpId }) => topUpId === id);
};
const owedBy = async (client) => (await client.get('/wallet')).owed.amount;

async function creditedByStripe(amount) {
  const payment = await market.paidAtStripe(amount);
  await payment.complete();
  return payment;
}

async function creditedByAlipay(amount) {
  const payment = await market.paidAtAlipay(amount);
  await payment.notify();
  return payment;
}

/** Of 40,000 paid by card, 33,000 are in an order's escrow when all of it is disputed. */
async function disputedAfterSpending() {
  const payment = await creditedByStripe(40_000);
  const { merchant, session, notify } = payment;
  const order = await merchant.post('/orders', await market.terms(await market.store(merchant)));
  await merchant.post(`/orders/${order.id}/pay`);
  const dispute = market.stripe.dispute(session, 40_000);
  await Promise.all([1, 2].map(() => notify(...dispute.made)));
  await market.settle();
  return { ...payment, order, dispute };
}

describe('a chargeback at Stripe', () => {
  it('of money that is spent is repaid by the refund of the order, so nothing is left to withdraw', async () => {
    const { merchant, order } = await disputedAfterSpending();
    await merchant.post(`/orders/${order.id}/cancel`);
    await market.settle();
    expect(await merchant.balance()).toEqual([0, 0]);
    expect(await owedBy(merchant)).toBe(0);
    expect(await market.ledgerBalance('platform:losses')).toBe(0);
  });

  it('takes back each of two disputes of one amount, once', async () => {
    const { merchant, topUp, session, notify } = await creditedByStripe(10_000);
    const [first, second] = [1, 2].map(() => market.stripe.dispute(session, 4000));
    for (const { made } of [first, second, first]) await notify(...made);
    expect(await merchant.balance()).toEqual([2000, 0]);
    expect(await merchant.get(`/top-ups/${topUp.id}`)).toMatchObject({ chargedBack: cny(8000) });
  });

  it('that is won ends the debt and restores the balance when finance books it, once', async () => {
    const { merchant, topUp, dispute, notify } = await disputedAfterSpending();
    expect(await owedBy(merchant)).toBe(33_000);
    const won = dispute.win();
    for (const event of [won, won, dispute.made]) await notify(...event);
    const incidents = await incidentsOf(topUp);
    expect(incidents).toMatchObject([
      { kind: 'chargeback_won', amount: cny(40_000), actions: ['resolve', 'book'] },
      { kind: 'chargeback', actions: ['resolve'] },
    ]);
    const book = ({ id }) => market.admin.post(`/incidents/${id}/book`, { note: '申诉成功' });

    await book(incidents[0]);

    expect([await codeOf(book(incidents[0])), await codeOf(book(incidents[1]))]).toEqual([
      'illegal_transition',
      'nothing_to_book',
    ]);
    await market.reconcileAtNight(1);
    expect([await merchant.balance(), await owedBy(merchant)]).toEqual([[7000, 33_000], 0]);
  });

  it('that is won after its debt was written off makes good the loss, and is no windfall', async () => {
    const { merchant, topUp, dispute, notify } = await disputedAfterSpending();
    const voucher = await market.admin.post('/vouchers/write-offs', {
      accountId: merchant.id,
      amount: cny(33_000),
      memo: '无法追回',
    });
    const colleague = await market.staff('finance');
    await enrolTotp(colleague);
    await colleague.post(`/vouchers/${voucher.id}/approve`);
    expect(await market.ledgerBalance('platform:losses')).toBe(-33_000);

    await notify(...dispute.win());
    await market.admin.post(`/incidents/${(await incidentsOf(topUp))[0].id}/book`, {
      note: '申诉成功',
    });

    expect([await merchant.balance(), await market.ledgerBalance('platform:losses')]).toEqual([
      [7000, 33_000],
      0,
    ]);
  });
});

describe('a refund at Stripe that fails', () => {
  it('is undone, and a second try is booked', async () => {
    const { merchant, session, notify } = await creditedByStripe(10_000);
    const refund = market.stripe.refund(session, 4000);
    await notify(...refund.made);
    await notify(...refund.fail());
    expect(await merchant.balance()).toEqual([10_000, 0]);
    await notify(...market.stripe.refund(session, 4000).made);
    expect(await merchant.balance()).toEqual([6000, 0]);
  });

  it.each([true, false])(
    'stays undone when its first event comes last (the key may read lists: %s)',
    async (mayReadLists) => {
      const { merchant, session, notify } = await creditedByStripe(10_000);
      const refund = market.stripe.refund(session, 4000);
      market.stripe.mayReadLists = mayReadLists;
      const answers = [await notify(...refund.fail()), await notify(...refund.made)];
      market.stripe.mayReadLists = true;
      expect([answers, await merchant.balance()]).toEqual([
        [200, 200],
        [10_000, 0],
      ]);
    },
  );
});

describe('money taken back without a notification', () => {
  it('is named by the reconciliation, and booked at night: a full refund at Alipay', async () => {
    const { merchant, topUp, refund } = await creditedByAlipay(500_000);
    expect(await refund(500_000)()).toBeUndefined();
    const check = async () =>
      (await market.admin.get(`/ledger/reconciliation?businessDate=${market.businessDate(2)}`))
        .discrepancies;
    expect(await check()).toEqual([
      {
        kind: 'refund_not_booked',
        subject: topUp.id,
        expected: 'CNY 0.00 taken back',
        actual: 'CNY 5,000.00 taken back',
      },
    ]);

    await market.reconcileAtNight(2);

    expect([await merchant.balance(), await check()]).toEqual([[0, 0], []]);
    expect(await incidentsOf(topUp)).toMatchObject([{ kind: 'refund' }]);
    expect(await merchant.told()).toContain('balance_debited');
  });

  it('is booked at night: parts refunded at Alipay, without a question about any other top-up', async () => {
    const [refunded, untouched] = [await creditedByAlipay(10_000), await creditedByAlipay(10_000)];
    await refunded.refund(1000)();
    refunded.refund(2550);
    await market.reconcileAtNight(2);
    expect(await refunded.merchant.balance()).toEqual([6450, 0]);
    expect(market.alipay.calls).not.toContainEqual(['query', untouched.trade.out_trade_no]);
  });

  it("is found by asking about each top-up of the last year, where Alipay's log may not be read", async () => {
    const { merchant, refund } = await creditedByAlipay(10_000);
    refund(10_000);
    market.alipay.mayReadLog = false;
    await market.reconcileAtNight(367);
    expect(await merchant.balance()).toEqual([10_000, 0]);
    await market.reconcileAtNight(300);
    market.alipay.mayReadLog = true;
    expect(await merchant.balance()).toEqual([0, 0]);
  });

  it('is booked at night: a refund and a dispute at Stripe, but not an inquiry', async () => {
    const { merchant, session } = await creditedByStripe(10_000);
    market.stripe.refund(session, 1000);
    market.stripe.dispute(session, 2000);
    market.stripe.inquire(session);
    await market.reconcileAtNight(2);
    expect(await merchant.balance()).toEqual([7000, 0]);
  });

  it('is not taken for absent when Stripe will not show its lists', async () => {
    market.stripe.mayReadLists = false;
    const { discrepancies } = await market.admin.get(
      `/ledger/reconciliation?businessDate=${market.businessDate(2)}`,
    );
    market.stripe.mayReadLists = true;
    expect(discrepancies).toMatchObject([{ kind: 'provider_unreachable', subject: 'stripe' }]);
  });
});
