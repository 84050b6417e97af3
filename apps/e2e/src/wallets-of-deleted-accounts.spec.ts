import { runJob } from '@tandian/jobs';
import { codeOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { holdLock, untilSomeoneWaits } from './support/locks';
import { cny } from './support/marketplace';

const market = useMarketplace({ withWorker: false });

let colleague;
beforeAll(async () => (colleague = await market.staff('finance')));

const bank = { method: 'bank', name: '王小明', account: '62220202001122' };
const withdraw = (client, amount) =>
  client.post('/withdrawals', { amount: cny(amount), payee: bank });
const act = ({ id }, action) =>
  market.admin.post(`/withdrawals/${id}/${action}`, { note: '账号已销户' });
const adjust = ({ id: accountId }, direction, amount) =>
  market.admin.post('/vouchers/adjustments', {
    accountId,
    role: 'merchant',
    direction,
    amount: cny(amount),
    memo: '已线下退还',
  });
const enterTransfer = ({ id: merchantId }) =>
  market.admin.post('/vouchers/bank-transfers', {
    merchantId,
    amount: cny(5000),
    reference: merchantId,
    memo: '对公转账',
  });

async function payOut(client, amount) {
  const withdrawal = await withdraw(client, amount);
  await act(withdrawal, 'approve');
  await market.admin.post('/payout-batches');
  return act(withdrawal, 'mark-paid');
}

describe('the last of a balance', () => {
  it('can be withdrawn below the minimum, but only whole', async () => {
    const merchant = await market.merchant(20);
    expect(await codeOf(withdraw(merchant, 19))).toBe('amount_too_small');
    await payOut(merchant, 20);
    expect(await codeOf(withdraw(merchant, 0))).toBe('amount_too_small');
    await merchant.delete('/me');
  });

  it('can be given up, but only as the holder saw it', async () => {
    const merchant = await market.merchant(20);
    const forfeit = (amount) => merchant.post('/wallet/forfeit', { amount: cny(amount) });
    expect(await codeOf(forfeit(19))).toBe('not_the_whole_balance');
    expect(await forfeit(20)).toMatchObject({ available: cny(0) });
    await market.settle();
    expect(await merchant.told()).toContain('balance_forfeited');
    await merchant.delete('/me');
    expect(await market.ledgerBalance('platform:forfeits')).toBe(20);
  });
});

describe("money that reaches a deleted account's wallet", () => {
  async function expectFlaggedUntilBookedOut(merchant) {
    await market.settle();
    expect(
      (await market.admin.all('/incidents')).filter(({ accountId }) => accountId === merchant.id),
    ).toMatchObject([{ kind: 'unreachable_money', role: 'merchant', amount: cny(5000) }]);
    expect((await market.admin.get('/ledger/reconciliation')).discrepancies).toEqual([
      {
        kind: 'unreachable_money',
        subject: `wallet:merchant:${merchant.id}`,
        expected: '0',
        actual: '5000',
      },
    ]);
    await colleague.post(`/vouchers/${(await adjust(merchant, 'debit', 5000)).id}/approve`);
    await market.expectBalancedBooks();
  }

  it.each(['before', 'after'])(
    'is flagged when a payout bounces %s the wallet has heard of the deletion',
    async (when) => {
      const merchant = await market.merchant(5000);
      const withdrawal = await payOut(merchant, 5000);
      await merchant.delete('/me');
      if (when === 'after') await market.settle();
      await act(withdrawal, 'mark-failed');
      await expectFlaggedUntilBookedOut(merchant);
    },
  );

  it('is flagged when a top-up is paid late', async () => {
    const merchant = await market.merchant();
    const { id } = await merchant.post('/top-ups', { amount: cny(5000) });
    await market.advance(3);
    await merchant.delete('/me');
    await market.settle();
    await market.anonymous.merchant.send('post', `/sandbox/top-ups/${id}/page`);
    await expectFlaggedUntilBookedOut(merchant);
  });

  it('cannot come by voucher: one that waits holds the deletion up, and none is entered after it', async () => {
    const merchant = await market.merchant();
    const voucher = await enterTransfer(merchant);
    expect(await codeOf(merchant.delete('/me'))).toBe('open_business');
    await colleague.post(`/vouchers/${voucher.id}/reject`, { note: '已原路退回' });
    await merchant.delete('/me');
    expect([
      await codeOf(enterTransfer(merchant)),
      await codeOf(adjust(merchant, 'credit', 1)),
    ]).toEqual(['account_deleted', 'account_deleted']);
  });

  it('cannot come by a top-up that is started in the instant of the deletion', async () => {
    const merchant = await market.merchant();
    const commit = await holdLock(
      market,
      `UPDATE account.account SET status = 'deleted' WHERE id = $1`,
      [merchant.id],
    );
    const start = codeOf(merchant.post('/top-ups', { amount: cny(5000) }));
    await Promise.race([start, untilSomeoneWaits(market)]).finally(commit);
    expect(await start).toBe('account_deleted');
  });
});

describe("a deleted account's name", () => {
  it('stays in the income report for ten years, encrypted, and only if the account earned something', async () => {
    const { clock } = market.app.platform;
    const { influencer } = await market.task('completed');
    await market.settle();
    const [{ postedAt }] = await influencer.get('/wallet/entries');
    const earnedOn = new Date(Date.parse(postedAt) + 8 * 3_600_000);
    const report = `/ledger/income?year=${earnedOn.getUTCFullYear()}&quarter=${Math.floor(earnedOn.getUTCMonth() / 3) + 1}`;
    await payOut(influencer, 10_000);
    await influencer.delete('/me');
    await market.settle();

    async function nameAfter(years) {
      await clock.advance(years * 365 * 24);
      await runJob(
        market.app.jobs.find(({ name }) => name === 'wallet.forget-names'),
        market.app.platform,
      );
      return (await market.admin.get(report))[0].payeeName;
    }
    expect(await market.admin.get(report)).toMatchObject([{ payeeName: '王小明' }]);
    expect(
      await market.sql('SELECT id, name FROM wallet.former_holder WHERE name IS NOT NULL'),
    ).toEqual([{ id: influencer.id, name: expect.not.stringContaining('王') }]);
    expect([await nameAfter(9.9), await nameAfter(0.2)]).toEqual(['王小明', null]);
  });
});
