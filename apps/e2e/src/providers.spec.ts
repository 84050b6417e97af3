import { businessDateOf } from '@tandian/kernel';
import { generateKeyPairSync } from 'node:crypto';
import { codeOf, refusalOf } from './support/client';
import { startInProcess } from './support/in-process';
import { LiveMarketplace } from './support/live';
import { cny } from './support/marketplace';

const market = new LiveMarketplace();
beforeAll(async () =>
  startInProcess({ market, withWorker: false, environment: await market.startProviders() }),
);
afterAll(() => market.stop());
afterEach(() => market.expectBalancedBooks());
beforeEach(() => (market.alipay.notifiesOfClosing = false));

const incidentsOf = async ({ id }) => (
  await market.settle(),
  (await market.admin.all('/incidents')).filter(({ topUpId }) => topUpId === id)
);
const statusOf = async (client, path, { id }) => (await client.get(`${path}/${id}`)).status;

describe('an Alipay top-up', () => {
  it('is credited once when its notification comes three times in parallel', async () => {
    const { merchant, topUp, trade, notify } = await market.paidAtAlipay();
    expect(trade.total_amount).toBe('19.90');
    expect(await Promise.all([notify(), notify(), notify()])).toEqual(
      Array(3).fill([200, 'success']),
    );
    expect(await merchant.balance()).toEqual([1990, 0]);
    expect(await merchant.get(`/top-ups/${topUp.id}`)).toMatchObject({
      status: 'paid',
      reference: trade.trade_no,
    });
  });

  it('is credited when it is paid after it expired, and stays paid when "closed" comes after', async () => {
    const { merchant, topUp, notify } = await market.paidAtAlipay();
    market.alipay.notifiesOfClosing = true;
    await notify({ trade_status: 'TRADE_CLOSED' });
    expect(await statusOf(merchant, '/top-ups', topUp)).toBe('expired');
    await notify();
    await notify({ trade_status: 'TRADE_CLOSED' });
    expect([await statusOf(merchant, '/top-ups', topUp), await merchant.balance()]).toEqual([
      'paid',
      [1990, 0],
    ]);
  });

  it('is credited by the retry when a notification comes before our own commit', async () => {
    const { merchant, topUp, notify } = await market.paidAtAlipay();
    const [{ row }] = await market.sql(
      'DELETE FROM wallet.top_up WHERE id = $1 RETURNING to_json(top_up) AS row',
      [topUp.id],
    );
    const [status, answer] = await notify();
    expect([status, answer === 'success']).toEqual([404, false]);

    await market.sql(
      'INSERT INTO wallet.top_up SELECT * FROM json_populate_record(NULL::wallet.top_up, $1)',
      [row],
    );
    await notify();
    expect(await merchant.balance()).toEqual([1990, 0]);
  });

  it.each([
    ['amount', { total_amount: '0.01' }, 'CNY 0.01 reported, but CNY 19.90 expected'],
    ['seller', { seller_id: '2088999999999999' }, 'paid to another payee'],
    ['application', { app_id: '2021999999999999' }, 'paid to another payee'],
  ])('is flagged once, and not credited, when the %s differs', async (_what, changes, detail) => {
    const { merchant, topUp, notify } = await market.paidAtAlipay();
    await notify(changes);
    await notify(changes);
    expect(await merchant.balance()).toEqual([0, 0]);
    const [incident, ...others] = await incidentsOf(topUp);
    expect([incident, others]).toMatchObject([{ kind: 'mismatch', status: 'open', detail }, []]);
    expect(await market.admin.told()).toContain('incident_raised');
    expect(
      (await market.admin.post(`/incidents/${incident.id}/resolve`, { note: '已核实' })).status,
    ).toBe('resolved');
  });

  it('is flagged, and not credited, when the signature is wrong', async () => {
    const { merchant, notify } = await market.paidAtAlipay();
    const { privateKey: key } = generateKeyPairSync('rsa', { modulusLength: 2048 });
    for (const options of [
      { key },
      { afterSigning: { trade_no: 'changed' } },
      { afterSigning: { sign_type: 'none' } },
    ])
      expect((await notify({}, options))[0]).toBe(400);
    expect(await merchant.balance()).toEqual([0, 0]);
    expect(await market.admin.all('/incidents')).toContainEqual(
      expect.objectContaining({ kind: 'bad_signature', provider: 'alipay' }),
    );
  });

  it('is found by polling when no notification comes, also after an outage', async () => {
    const { merchant } = await market.paidAtAlipay();
    const { topUp: unpaid } = await market.checkout(merchant, 500, 'alipay');
    market.alipay.isDown = true;
    await market.runLater(0.1, 'wallet.poll-top-ups');
    market.alipay.isDown = false;
    expect(await merchant.balance()).toEqual([0, 0]);

    await market.runLater(3, 'wallet.poll-top-ups');
    expect(await merchant.balance()).toEqual([1990, 0]);
    expect(await statusOf(merchant, '/top-ups', unpaid)).toBe('expired');
  });

  it('gives back each refund once, in whatever order they are reported', async () => {
    const { merchant, topUp, notify, refund } = await market.paidAtAlipay(10_000);
    const [first, second] = [refund(1000), refund(2000)];
    for (const send of [second, notify, first, second]) await send();
    expect(await merchant.balance()).toEqual([7000, 0]);
    market.alipay.notifiesOfClosing = true;
    await refund(7000)();
    expect(await merchant.get(`/top-ups/${topUp.id}`)).toMatchObject({
      status: 'paid',
      refunded: cny(10_000),
    });
    expect(await merchant.balance()).toEqual([0, 0]);
    expect(await incidentsOf(topUp)).toMatchObject([{ kind: 'refund' }, { kind: 'refund' }]);
  });
});

describe('a Stripe top-up', () => {
  it('has one checkout, however often its link is opened', async () => {
    const { topUp, url } = await market.checkout(await market.merchant(), 1990, 'stripe');
    expect((await fetch(topUp.payUrl, { redirect: 'manual' })).headers.get('location')).toBe(url);
  });

  it('is credited once, and stays paid when "expired" comes after', async () => {
    const { merchant, topUp, session, notify, complete } = await market.paidAtStripe();
    await complete({ payment_status: 'unpaid' });
    expect(await merchant.balance()).toEqual([0, 0]);

    expect(await Promise.all([complete(), complete(), complete()])).toEqual([200, 200, 200]);
    await notify('checkout.session.expired', {
      ...session,
      status: 'expired',
      payment_status: 'unpaid',
    });
    expect([await statusOf(merchant, '/top-ups', topUp), await merchant.balance()]).toEqual([
      'paid',
      [1990, 0],
    ]);
  });

  it('is not credited for another currency or account, a test event, a wrong signature or an old one', async () => {
    const { merchant, topUp, complete } = await market.paidAtStripe();
    expect(await complete({ currency: 'jpy' })).toBe(200);
    expect(await complete({}, { account: 'acct_other' })).toBe(200);
    expect(await complete({}, { livemode: false })).toBe(200);
    expect(await complete({}, { secret: 'whsec_wrong' })).toBe(400);
    expect(await complete({}, { secondsAgo: 3600 })).toBe(400);
    expect(await merchant.balance()).toEqual([0, 0]);
    expect((await incidentsOf(topUp)).map(({ detail }) => detail)).toEqual([
      'paid to another payee',
      'JPY 1,990 reported, but CNY 19.90 expected',
    ]);
  });

  it('is found by polling when no event comes', async () => {
    const { merchant } = await market.paidAtStripe();
    await market.runLater(0.1, 'wallet.poll-top-ups');
    expect(await merchant.balance()).toEqual([1990, 0]);
  });

  it('opens on an account that has Managed Payments on by default', async () => {
    market.stripe.managedPayments = true;
    const { url } = await market.checkout(await market.merchant(), 1990, 'stripe');
    market.stripe.managedPayments = false;
    expect(url).toContain(`${market.stripe.url}/pay/`);
  });

  it('is refused at once when it is less than Stripe ever takes', async () => {
    const merchant = await market.merchant();
    expect(
      await refusalOf(merchant.post('/top-ups', { amount: cny(49), provider: 'stripe' })),
    ).toMatchObject({
      code: 'amount_too_small',
      detail: expect.stringContaining('¥0.50'),
    });
  });

  it.each([
    ['finds the amount too small', 399, undefined, 'Start a top-up of another amount', []],
    ['refuses the checkout', 1990, 400, 'our finance team has been told', ['checkout_refused']],
    ['is down', 1990, 503, 'Try again in a few minutes', []],
  ])(
    'tells the payer what to do when Stripe %s',
    async (_what, amount, status, advice, incidents) => {
      const topUp = await (
        await market.merchant()
      ).post('/top-ups', { amount: cny(amount), provider: 'stripe' });
      market.stripe.failsWith = status;
      const page = await fetch(topUp.payUrl);
      market.stripe.failsWith = undefined;
      expect([page.status, await page.text()]).toEqual([200, expect.stringContaining(advice)]);
      expect((await incidentsOf(topUp)).map(({ kind }) => kind)).toEqual(incidents);
    },
  );

  it('shows a browser the receipt when its link is opened again, and gives a program the refusal', async () => {
    const { topUp, complete } = await market.paidAtStripe();
    await complete();
    expect(
      await (await fetch(topUp.payUrl, { headers: { accept: 'text/html' } })).text(),
    ).toContain('Paid.');
    expect((await fetch(topUp.payUrl)).status).toBe(409);
  });
});

describe('an Alipay payout', () => {
  async function approved(account = 'payee@test.example') {
    const merchant = await market.merchant(10_000);
    const withdrawal = await merchant.post('/withdrawals', {
      amount: cny(6050),
      payee: { method: 'alipay', name: '王小明', account },
    });
    await market.admin.post(`/withdrawals/${withdrawal.id}/approve`);
    const reference = withdrawal.id.replaceAll('-', '');
    const calls = () =>
      market.alipay.calls.filter(([, it]) => it === reference).map(([method]) => method);
    return {
      merchant,
      withdrawal,
      reference,
      calls,
      state: async () => [
        await statusOf(merchant, '/withdrawals', withdrawal),
        await merchant.balance(),
      ],
    };
  }

  it('stays held when the call times out but went through, is asked about by the same reference, and is paid once', async () => {
    const { withdrawal, reference, calls, state } = await approved();
    market.alipay.loseNextAnswer = true;
    await market.runLater(0, 'wallet.drive-payouts');
    expect(await state()).toEqual(['sent', [3950, 6050]]);
    expect(
      await codeOf(
        market.admin.post(`/withdrawals/${withdrawal.id}/mark-failed`, { note: '超时' }),
      ),
    ).toBe('provider_decides');
    expect(
      await codeOf(market.admin.post(`/withdrawals/${withdrawal.id}/reject`, { note: '超时' })),
    ).toBe('illegal_transition');

    await market.runLater(0.1, 'wallet.drive-payouts');

    expect(await state()).toEqual(['paid', [3950, 0]]);
    expect(calls()).toEqual(['query', 'transfer', 'query']);
    expect(market.alipay.transfers.get(reference)).toMatchObject({
      trans_amount: '60.50',
      payee: { identity: 'payee@test.example', name: '王小明' },
    });
  });

  it('returns the money when there is no such payee', async () => {
    const { state } = await approved('nobody@test.example');
    await market.runLater(0, 'wallet.drive-payouts');
    expect(await state()).toEqual(['failed', [10_000, 0]]);
  });

  it('is reversed by one posting when it bounces days later', async () => {
    const { merchant, reference, state } = await approved();
    await market.runLater(0, 'wallet.drive-payouts');
    await market.runLater(25, 'wallet.drive-payouts');
    market.alipay.transfers.get(reference).status = 'REFUND';
    await market.runLater(72, 'wallet.drive-payouts');
    await market.runLater(200, 'wallet.drive-payouts');

    expect(await state()).toEqual(['failed', [10_000, 0]]);
    expect((await merchant.get('/wallet/entries')).map(({ kind }) => kind)).toEqual([
      'withdrawal_bounce',
      'withdrawal_hold',
      'top_up',
    ]);
  });

  it('is named by the reconciliation when the provider disagrees, as is a top-up, and when it cannot be asked', async () => {
    await market.runLater(300, 'wallet.poll-top-ups');
    const { withdrawal, reference } = await approved();
    await market.runLater(0, 'wallet.drive-payouts');
    const [denied, missed] = [await market.paidAtAlipay(), await market.paidAtAlipay()];
    await denied.notify();
    market.alipay.trades.delete(denied.trade.out_trade_no);
    market.alipay.transfers.delete(reference);
    const check = async ({ createdAt }) =>
      (
        await market.admin.get(
          `/ledger/reconciliation?businessDate=${businessDateOf(new Date(createdAt), 'Asia/Shanghai')}`,
        )
      ).discrepancies;

    expect(await check(denied.topUp)).toContainEqual({
      kind: 'provider_mismatch',
      subject: denied.topUp.id,
      expected: 'CNY 19.90 paid',
      actual: 'not paid',
    });
    expect(await check(missed.topUp)).toContainEqual({
      kind: 'provider_mismatch',
      subject: missed.topUp.id,
      expected: 'not paid',
      actual: 'CNY 19.90 paid',
    });
    expect(await check(withdrawal)).toContainEqual({
      kind: 'provider_mismatch',
      subject: withdrawal.id,
      expected: 'paid',
      actual: 'not paid',
    });
    market.alipay.isDown = true;
    expect(await check(withdrawal)).toContainEqual(
      expect.objectContaining({ kind: 'provider_unreachable' }),
    );
    market.alipay.isDown = false;
  });
});
