import { codeOf, race, refusalOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { cny } from './support/marketplace';

const market = useMarketplace({ withWorker: false });

const bank = {
  method: 'bank',
  name: '王小明',
  account: '6222 0202 0011 2233 445',
  bank: '示例银行',
};
const withdraw = (client, amount, payee = bank) =>
  client.post('/withdrawals', { amount: cny(amount), payee });

describe('the sandbox provider', () => {
  it('has a payment page at the payUrl, whose button pays once', async () => {
    const merchant = await market.merchant();
    const { payUrl } = await merchant.post('/top-ups', { amount: cny(129_950) });
    const page = await fetch(payUrl, { headers: { 'accept-language': 'zh' } });
    expect(await page.text()).toMatch(/¥1,299\.50[^]*确认支付/);

    for (let press = 0; press < 2; press += 1)
      expect(await (await fetch(page.url, { method: 'POST' })).text()).toContain('Paid.');
    expect(await merchant.balance()).toEqual([129_950, 0]);
  });
});

describe('a withdrawal', () => {
  it('succeeds once when the whole balance is asked for ten times at once', async () => {
    const merchant = await market.merchant(5000);
    expect(await race(Array.from({ length: 10 }, () => withdraw(merchant, 5000)))).toEqual({
      ok: 1,
      insufficient_funds: 9,
    });
    expect(await merchant.balance()).toEqual([0, 5000]);
    expect(await merchant.get('/withdrawals')).toHaveLength(1);
  });

  it('starts at 100 fen, and gives the money back when it is cancelled or rejected', async () => {
    const merchant = await market.merchant(5000);
    expect(await refusalOf(withdraw(merchant, 99))).toMatchObject({
      status: 422,
      code: 'amount_too_small',
    });
    const [first, second] = [await withdraw(merchant, 100), await withdraw(merchant, 200)];
    await merchant.post(`/withdrawals/${first.id}/cancel`);
    expect(
      await market.admin.post(`/withdrawals/${second.id}/reject`, { note: '户名不符' }),
    ).toMatchObject({ status: 'rejected', note: '户名不符' });
    expect(await merchant.balance()).toEqual([5000, 0]);
  });

  it('keeps its payee encrypted, and shows it masked', async () => {
    const merchant = await market.merchant(5000);
    const { id, payee } = await withdraw(merchant, 100);
    expect(payee).toEqual({ method: 'bank', name: '王**', account: '****3445', bank: '示例银行' });
    expect((await market.admin.get(`/withdrawals/${id}`)).payee).toEqual(payee);
    const stored = JSON.stringify([
      await market.sql('SELECT * FROM wallet.withdrawal'),
      await market.sql('SELECT * FROM wallet.payee'),
    ]);
    expect(stored).toContain(id);
    expect(stored).not.toMatch(/王小明|2233445/);
  });

  it('goes to a changed payee only after a code has confirmed it', async () => {
    const merchant = await market.merchant(5000);
    const other = { method: 'alipay', name: '李四', account: 'li@test.example' };
    expect(await codeOf(withdraw(merchant, 5001, other))).toBe('insufficient_funds');
    await withdraw(merchant, 100);
    expect(await codeOf(withdraw(merchant, 100, other))).toBe('payee_not_confirmed');
    expect(
      await codeOf(
        merchant.put('/wallet/payee', {
          payee: other,
          code: await market.codeFor(merchant.phone, 'sign_in'),
        }),
      ),
    ).toBe('wrong_code');

    await merchant.put('/wallet/payee', {
      payee: other,
      code: await market.codeFor(merchant.phone, 'change_payee'),
    });
    expect((await merchant.post('/withdrawals', { amount: cny(100) })).payee.account).toBe(
      'l****@test.example',
    );
    await market.settle();
    expect(await merchant.told()).toContain('payee_changed');
  });

  it('goes to another bank only after a code, and to the bank on record when it names none', async () => {
    const merchant = await market.merchant(5000);
    await withdraw(merchant, 100);
    expect(await codeOf(withdraw(merchant, 100, { ...bank, bank: '另一家银行' }))).toBe(
      'payee_not_confirmed',
    );
    expect((await withdraw(merchant, 100, { ...bank, bank: undefined })).payee.bank).toBe(
      '示例银行',
    );
  });

  it('goes by bank in one batch, is marked line by line, and can bounce once', async () => {
    const merchant = await market.merchant(5000);
    const lines = [
      await withdraw(merchant, 1000),
      await withdraw(merchant, 700),
      await withdraw(merchant, 300),
    ];
    const act = (index, action) =>
      market.admin.post(`/withdrawals/${lines[index].id}/${action}`, { note: '账号已注销' });
    for (const index of lines.keys()) await act(index, 'approve');
    expect(await codeOf(act(0, 'mark-paid'))).toBe('illegal_transition');

    expect(
      await race([market.admin.post('/payout-batches'), market.admin.post('/payout-batches')]),
    ).toEqual({ ok: 1, nothing_to_pay: 1 });
    expect(await market.admin.get('/payout-batches')).toMatchObject([
      { status: 'open', lines: 3, total: cny(2000) },
    ]);
    await act(0, 'mark-paid');
    await act(1, 'mark-paid');
    await act(2, 'mark-failed');
    expect(await merchant.balance()).toEqual([3300, 0]);
    expect(await market.admin.get('/payout-batches')).toMatchObject([{ status: 'settled' }]);

    await market.advance(5 * 24);
    expect(await race([act(1, 'mark-failed'), act(1, 'mark-failed')])).toEqual({
      ok: 1,
      illegal_transition: 1,
    });
    expect(await merchant.balance()).toEqual([4000, 0]);
    expect(await market.ledgerBalance('platform:payouts:bank')).toBe(1000);
    await market.settle();
    const { days, totals } = await market.admin.get('/reports/summary');
    expect(totals.withdrawn).toEqual(
      cny(1000 + (await market.ledgerBalance('platform:payouts:alipay'))),
    );
    expect(
      days
        .map(({ withdrawn }) => withdrawn.amount)
        .filter(Boolean)
        .slice(-1),
    ).toEqual([-700]);
  });

  it("is in the bank's CSV with its bare account number, and with no text that is a formula", async () => {
    const payee = { method: 'bank', name: '=1+1', account: '6222021234567890123', bank: '@SUM(1)' };
    const { id } = await withdraw(await market.merchant(100), 100, payee);
    await market.admin.post(`/withdrawals/${id}/approve`);
    const batch = await market.admin.post('/payout-batches');
    const file = String(await market.admin.get(`/payout-batches/${batch.id}/file`));
    expect(file).toContain(`${id},'=1+1,6222021234567890123,'@SUM(1),1.00,CNY`);
  });
});

describe('a voucher', () => {
  let colleague;
  beforeAll(async () => (colleague = await market.staff('finance')));

  it('books a bank transfer once per reference, after a second person has confirmed it', async () => {
    const merchant = await market.merchant();
    const enter = (reference) =>
      market.admin.post('/vouchers/bank-transfers', {
        merchantId: merchant.id,
        amount: cny(800_000),
        reference,
        memo: '对公转账',
      });
    const mistaken = await enter('ICBC-001');
    expect(await codeOf(enter('icbc 001'))).toBe('reference_already_booked');
    await colleague.post(`/vouchers/${mistaken.id}/reject`, { note: '金额有误' });

    const { id, actions } = await enter('ICBC-001');
    expect([actions, await codeOf(market.admin.post(`/vouchers/${id}/approve`))]).toEqual([
      ['reject'],
      'second_person_required',
    ]);
    expect(await merchant.balance()).toEqual([0, 0]);
    expect(await race([1, 2].map(() => colleague.post(`/vouchers/${id}/approve`)))).toEqual({
      ok: 1,
      illegal_transition: 1,
    });
    expect(await merchant.balance()).toEqual([800_000, 0]);
  });

  it('adjusts a balance with a reason, but never below zero', async () => {
    const merchant = await market.merchant(500);
    const adjust = async (direction, amount) => {
      const { id } = await market.admin.post('/vouchers/adjustments', {
        accountId: merchant.id,
        role: 'merchant',
        direction,
        amount: cny(amount),
        memo: '补偿',
      });
      return colleague.post(`/vouchers/${id}/approve`);
    };
    await adjust('credit', 250);
    expect(await codeOf(adjust('debit', 751))).toBe('insufficient_funds');
    expect(await adjust('debit', 50)).toMatchObject({
      status: 'approved',
      requesterId: market.admin.id,
      deciderId: colleague.id,
    });
    expect([await merchant.balance(), await market.ledgerBalance('platform:adjustments')]).toEqual([
      [700, 0],
      -200,
    ]);
  });
});

describe('the books', () => {
  it("give each wallet's entries, monthly statements and quarterly income, by Shanghai's calendar", async () => {
    const { clock } = market.app.platform;
    const year = clock.now().getUTCFullYear() + 1;
    await clock.advance((Date.parse(`${year}-03-31T23:00:00+08:00`) - clock.now()) / 3_600_000);
    const influencer = await market.influencer();
    const march = await market.task('completed', { influencer, reward: cny(7000) });
    await market.settle();
    await withdraw(influencer, 2000);
    // Still the 31st of March in UTC.
    await clock.advance(2);
    await market.task('completed', { influencer, reward: cny(500) });
    await market.settle();
    await clock.advance(24);
    const statements = market.app.nightlyRuns.jobs.find(({ name }) => name === 'wallet.statements');
    for (const date of [`${year}-04-01`, `${year}-03-31`, `${year}-04-01`])
      await statements.run(date);

    expect(await influencer.get(`/wallet/entries?month=${year}-03`)).toMatchObject([
      { kind: 'withdrawal_hold', amount: cny(-2000), balance: cny(5000) },
      {
        kind: 'slot_settlement',
        amount: cny(7000),
        balance: cny(7000),
        orderId: march.order.id,
        taskId: march.task.id,
      },
    ]);
    expect(await influencer.all('/wallet/statements', 1)).toMatchObject([
      {
        month: `${year}-04`,
        opening: cny(5000),
        credits: cny(500),
        debits: cny(0),
        closing: cny(5500),
      },
      {
        month: `${year}-03`,
        opening: cny(0),
        credits: cny(7000),
        debits: cny(2000),
        closing: cny(5000),
      },
    ]);
    const incomeIn = (quarter) =>
      market.admin.all(`/ledger/income?year=${year}&quarter=${quarter}`, 1);
    expect(await incomeIn(1)).toEqual([
      { influencerId: influencer.id, payeeName: '王小明', completedTasks: 1, income: cny(7000) },
    ]);
    expect(await incomeIn(2)).toMatchObject([{ income: cny(500) }]);
    const { lines, total } = await market.admin.get(`/ledger/trial-balance?through=${year}-03-31`);
    expect([total, lines.find(({ account }) => account === 'platform:fees').balance]).toEqual([
      cny(0),
      cny(700),
    ]);
  });
});
