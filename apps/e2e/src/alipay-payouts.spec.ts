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

let serial = 0;

/** `error` is what Alipay answers a transfer to this payee with. */
async function approved({ amount = 6000, error } = {}) {
  const account = `payee${(serial += 1)}@test.example`;
  if (error) market.alipay.errorsByPayee.set(account, error);
  const merchant = await market.merchant(amount);
  const payee = { method: 'alipay', name: '王小明', account };
  const { id } = await merchant.post('/withdrawals', { amount: cny(amount), payee });
  const act = (action) =>
    market.admin.post(`/withdrawals/${id}/${action}`, { note: '已向支付宝核实' });
  await act('approve');
  const reference = id.replaceAll('-', '');
  return {
    id,
    merchant,
    reference,
    act,
    mend: () => market.alipay.errorsByPayee.delete(account),
    read: () => market.admin.get(`/withdrawals/${id}`),
    transfer: () => market.alipay.transfers.get(reference),
    incidents: async () =>
      (await market.admin.all('/incidents')).filter(({ withdrawalId }) => withdrawalId === id),
  };
}

const drive = (hours = 0) => market.runLater(hours, 'wallet.drive-payouts');

describe('a transfer', () => {
  it.each([6000, 5_000_000])(
    'of %i fen names its scene, and has the remark that a large one needs',
    async (amount) => {
      const { read, transfer } = await approved({ amount });
      await drive();
      expect((await read()).status).toBe('paid');
      expect(transfer().scene).toEqual([
        '佣金报酬',
        [{ info_type: '佣金报酬说明', info_content: '探店推广报酬' }],
      ]);
    },
  );

  it("below Alipay's minimum is refused with what to do instead", async () => {
    const merchant = await market.merchant(9);
    const withdraw = (payee) =>
      merchant.post('/withdrawals', { amount: cny(9), payee: { name: '王小明', ...payee } });
    expect(
      await refusalOf(withdraw({ method: 'alipay', account: 'a@test.example' })),
    ).toMatchObject({
      code: 'amount_not_payable',
      detail: expect.stringMatching(/¥0\.10.*bank account/),
    });
    expect((await withdraw({ method: 'bank', account: '62220202' })).status).toBe('requested');
  });

  it.each([
    ['PERM_AML_NOT_REALNAME_REV', 'payee_unverified'],
    ['PERMIT_NON_BANK_LIMIT_PAYEE', 'payee_unverified'],
    ['EXCEED_LIMIT_SM_AMOUNT', 'over_limit'],
    ['PAYEE_USER_INFO_ERROR', 'payee_unknown'],
  ])(
    'refused with %s returns the money, and the payee is told what to mend',
    async (error, failure) => {
      const { merchant, read } = await approved({ error });
      await drive();
      expect(await read()).toMatchObject({ status: 'failed', note: error, failure });
      expect(await merchant.balance()).toEqual([6000, 0]);
      expect(await merchant.told()).toEqual(
        expect.arrayContaining(['withdrawal_returned', `payout_${failure}`]),
      );
    },
  );

  it('that failed is not sent again while its account is suspended', async () => {
    const { merchant, mend, read, transfer } = await approved({
      error: 'PAYER_BALANCE_NOT_ENOUGH',
    });
    await drive();
    await market.admin.post(`/accounts/${merchant.id}/suspend`, { note: '涉嫌盗刷' });
    mend();
    await drive(0.1);
    expect([transfer(), await read()]).toMatchObject([
      undefined,
      { status: 'sent', heldBy: 'suspension' },
    ]);

    await market.admin.post(`/accounts/${merchant.id}/reinstate`, { note: '已核实' });
    await drive();
    expect((await read()).status).toBe('paid');
  });

  it("that the gateway rejects unsigned is logged with Alipay's code, and stays held", async () => {
    const { read } = await approved();
    market.alipay.gatewayError = 'isv.invalid-app-id';
    await drive();
    market.alipay.gatewayError = undefined;
    expect(market.logs.findLast(({ level }) => level === 'error').err.message).toContain(
      'isv.invalid-app-id',
    );
    expect(await read()).toMatchObject({
      status: 'sent',
      lastError: expect.stringContaining('isv.invalid-app-id'),
    });
    await drive(0.1);
  });
});

describe('a transfer that stays unclear', () => {
  it('raises one incident after a day, shows staff its last error, and is paid when Alipay can', async () => {
    const { id, merchant, mend, read, incidents } = await approved({
      error: 'PAYER_BALANCE_NOT_ENOUGH',
    });
    for (const hours of [0, 23]) await drive(hours);
    expect(await incidents()).toEqual([]);
    for (const hours of [25, 26]) await drive(hours);

    const error = expect.stringContaining('PAYER_BALANCE_NOT_ENOUGH');
    expect(await incidents()).toMatchObject([{ kind: 'payout_unclear', detail: error }]);
    expect(await read()).toMatchObject({ status: 'sent', lastError: error, actions: ['stop'] });
    expect((await merchant.get(`/withdrawals/${id}`)).lastError).toBeNull();
    expect((await market.appLater(26).wallet.reconcile({})).discrepancies).toMatchObject([
      { kind: 'payout_unclear', subject: id, actual: error },
    ]);

    mend();
    await drive(27);
    expect(await read()).toMatchObject({ status: 'paid', lastError: null });
    expect(await incidents()).toMatchObject([{ status: 'resolved' }]);
  });

  it('is never sent after finance stops it, and is returned once no call can still be on its way', async () => {
    const { merchant, act, mend, read, transfer } = await approved({ error: 'SYSTEM_ERROR' });
    await drive();
    await act('stop');
    mend();
    await drive();
    expect((await read()).status).toBe('sent');
    await drive(0.2);
    expect([(await read()).status, transfer(), await merchant.balance()]).toEqual([
      'failed',
      undefined,
      [6000, 0],
    ]);
  });

  it('is paid, though stopped, when it turns out to have gone through', async () => {
    const { merchant, reference, act, read } = await approved({ error: 'SYSTEM_ERROR' });
    await drive();
    market.alipay.transfers.set(reference, { status: 'SUCCESS' });
    await act('stop');
    await drive(0.2);
    expect([(await read()).status, await merchant.balance()]).toEqual(['paid', [0, 0]]);
  });

  it('can be marked by hand a day after it was stopped, and raises an incident if that proves wrong', async () => {
    const { id, merchant, reference, act, incidents } = await approved({ error: 'SYSTEM_ERROR' });
    await drive();
    await act('stop');
    expect(await codeOf(act('mark-failed'))).toBe('provider_decides');

    await market
      .appLater(25)
      .wallet.markWithdrawalFailed({ withdrawalId: id, note: '支付宝后台查无此单' });
    expect(await merchant.balance()).toEqual([6000, 0]);

    market.alipay.transfers.set(reference, { status: 'SUCCESS' });
    await drive(50);
    expect(await incidents()).toMatchObject([{ kind: 'paid_after_return', amount: cny(6000) }]);
  });
});
