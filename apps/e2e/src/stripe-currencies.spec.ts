import { startInProcess } from './support/in-process';
import { LiveMarketplace } from './support/live';

// The ledger counts whole rupiah, and Stripe hundredths.
const idr = (amount) => ({ amount, currency: 'IDR' });

const market = new LiveMarketplace();
beforeAll(async () => {
  const settings = Object.entries(await market.startProviders()).filter(
    ([name]) => !name.startsWith('ALIPAY_'),
  );
  await startInProcess({
    market,
    withWorker: false,
    environment: { ...Object.fromEntries(settings), TANDIAN_CURRENCY: 'IDR' },
  });
});
afterAll(() => market.stop());
afterEach(() => market.expectBalancedBooks());

async function checkout() {
  const merchant = await market.merchant();
  const topUp = await merchant.post('/top-ups', { amount: idr(1_000_000) });
  const url = (await fetch(topUp.payUrl, { redirect: 'manual' })).headers.get('location');
  return { merchant, topUp, url, session: market.stripe.sessions.get(url.split('/').at(-1)) };
}
const notify = (...event) => market.stripe.notify(market.url, ...event);

it("charges, credits and refunds the same sum in Stripe's unit as in the ledger's", async () => {
  const { merchant, url, session } = await checkout();
  expect(session.amount_total).toBe(100_000_000);
  await notify('checkout.session.completed', market.stripe.pay(url));
  expect(await merchant.balance()).toEqual([1_000_000, 0]);
  await notify(...market.stripe.refund(session, 25_000_050).made);
  expect(await merchant.balance()).toEqual([749_999, 0]);
});

describe('a checkout that release 0.1.0 opened for a hundredth of the sum', () => {
  it('is no longer offered to the payer', async () => {
    const { topUp, session } = await checkout();
    session.amount_total = 1_000_000;
    expect(await (await fetch(topUp.payUrl)).text()).toContain('Start a new top-up');
  });

  it('is flagged when its top-up is checked again after the upgrade, also if Stripe is down at first', async () => {
    const { topUp, url, session } = await checkout();
    await notify('checkout.session.completed', market.stripe.pay(url));
    session.amount_total = 1_000_000;
    await market.sql('UPDATE wallet.top_up SET poll_at = now() WHERE id = $1', [topUp.id]);
    market.stripe.failsWith = 503;
    await market.runLater(0.01, 'wallet.poll-top-ups');
    market.stripe.failsWith = undefined;
    await market.runLater(2, 'wallet.poll-top-ups');

    expect(await market.admin.all('/incidents')).toContainEqual(
      expect.objectContaining({
        topUpId: topUp.id,
        detail: 'IDR 10,000 reported, but IDR 1,000,000 expected',
      }),
    );
    expect(await market.sql('SELECT poll_at FROM wallet.top_up WHERE id = $1', [topUp.id])).toEqual(
      [{ poll_at: null }],
    );
  });
});
