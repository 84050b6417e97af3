import { accountEvents } from '@tandian/contracts';
import { toEventRecord } from '@tandian/events';
import { codeOf, race } from './support/client';
import { useMarketplace } from './support/in-process';
import { cny } from './support/marketplace';

const market = useMarketplace({ withWorker: false });

let colleague;
beforeAll(async () => (colleague = await market.staff('finance')));

const bank = { method: 'bank', name: '王小明', account: '62220202001122' };
const withdraw = (client, amount) =>
  client.post('/withdrawals', { amount: cny(amount), payee: bank });
const act = ({ id }, action) =>
  market.admin.post(`/withdrawals/${id}/${action}`, { note: '已核实' });
const chargeBack = async (merchant) =>
  merchant.post(`/sandbox/top-ups/${(await merchant.get('/top-ups')).at(-1).id}/charge-back`, {});

/** Available and owed. */
async function standingOf({ id }, role = 'merchant') {
  await market.settle();
  const { available, owed } = await market.admin.get(`/accounts/${id}/wallets/${role}`);
  return [available.amount, owed.amount];
}

/** A merchant who has topped up 5,000, and withdrawn it all. */
async function paidOut() {
  const merchant = await market.merchant(5000);
  const withdrawal = await withdraw(merchant, 5000);
  await act(withdrawal, 'approve');
  await market.admin.post('/payout-batches');
  await act(withdrawal, 'mark-paid');
  return merchant;
}

async function debtor() {
  const merchant = await paidOut();
  await chargeBack(merchant);
  return merchant;
}

describe('a debt', () => {
  it('is repaid first by whatever reaches the wallet, also by several top-ups at once', async () => {
    const merchant = await debtor();
    expect(await standingOf(merchant)).toEqual([0, 5000]);
    expect(await market.admin.all('/ledger/debts')).toContainEqual({
      accountId: merchant.id,
      owed: cny(5000),
      writtenOff: cny(0),
      held: cny(0),
    });

    await market.topUp(merchant, 1000);
    expect(await merchant.get('/wallet')).toMatchObject({ available: cny(0), owed: cny(4000) });
    await Promise.all([1, 2, 3].map(() => market.topUp(merchant, 1500)));
    expect(await standingOf(merchant)).toEqual([500, 0]);
    expect(await merchant.told()).toEqual(expect.arrayContaining(['debt_incurred', 'debt_repaid']));
  });

  it("is the person's, so their rewards repay it too: those they have, and those to come", async () => {
    const merchant = await paidOut();
    const influencer = await market.influencer({ phone: merchant.phone });
    await market.task('completed', { influencer, reward: cny(2000) });
    await market.settle();
    await chargeBack(merchant);
    expect(await standingOf(merchant, 'influencer')).toEqual([0, 3000]);

    // The two rewards are posted side by side.
    const tasks = [];
    for (const reward of [cny(2000), cny(2500)])
      tasks.push(await market.task('approved', { influencer, reward }));
    for (const { merchant: payer, path } of tasks) await payer.post(`${path}/accept`);
    expect(await standingOf(merchant, 'influencer')).toEqual([1500, 0]);
  });

  it('holds the withdrawals that were requested before it, until it is repaid', async () => {
    const merchant = await market.merchant(5000);
    await market.topUp(merchant, 3000);
    const [requested, approved] = [await withdraw(merchant, 5000), await withdraw(merchant, 3000)];
    await act(approved, 'approve');
    await chargeBack(merchant);

    expect((await market.admin.get('/ledger/debts'))[0]).toMatchObject({
      owed: cny(5000),
      held: cny(8000),
    });
    expect(await codeOf(act(requested, 'approve'))).toBe('payout_held');
    expect(await codeOf(market.admin.post('/payout-batches'))).toBe('nothing_to_pay');
    expect(await merchant.get('/withdrawals')).toMatchObject([
      { heldBy: 'debt' },
      { heldBy: 'debt' },
    ]);

    await merchant.post(`/withdrawals/${requested.id}/cancel`);
    expect(await standingOf(merchant)).toEqual([0, 0]);
    expect(await market.admin.post('/payout-batches')).toMatchObject({ total: cny(3000) });
  });

  it('is written off only by two members of finance, and only as far as it still stands', async () => {
    const merchant = await debtor();
    const enter = (by, amount) =>
      by.post('/vouchers/write-offs', {
        accountId: merchant.id,
        amount: cny(amount),
        memo: '无法追回',
      });
    expect(await codeOf(enter(await market.staff('reviewer'), 5000))).toBe('forbidden');
    expect(await codeOf(enter(market.admin, 5001))).toBe('more_than_owed');
    const vouchers = [await enter(market.admin, 3000), await enter(market.admin, 3000)];
    expect(await codeOf(market.admin.post(`/vouchers/${vouchers[0].id}/approve`))).toBe(
      'second_person_required',
    );

    expect(await race(vouchers.map(({ id }) => colleague.post(`/vouchers/${id}/approve`)))).toEqual(
      { ok: 1, more_than_owed: 1 },
    );
    expect([await standingOf(merchant), await market.ledgerBalance('platform:losses')]).toEqual([
      [0, 2000],
      -3000,
    ]);
    expect((await merchant.told()).at(-1)).toBe('debt_written_off');
  });

  it('cannot be made larger in the sandbox than what was paid', async () => {
    expect(await codeOf(chargeBack(await debtor()))).toBe('more_than_paid');
  });
});

describe('the debt of a deleted account', () => {
  async function announceReturn({ id: accountId }, { id: formerId }) {
    const { database, outbox } = market.app.platform;
    await database.transaction(() =>
      outbox.append([toEventRecord(accountEvents.returned, accountId, { accountId, formerId })]),
    );
    await market.settle();
  }

  it('follows the person once their former account is deleted, once, and again when they leave again', async () => {
    const [first, second, third] = [
      await debtor(),
      await market.merchant(1000),
      await market.merchant(),
    ];
    await announceReturn(second, first);
    expect(await standingOf(second)).toEqual([1000, 0]);

    await first.delete('/me');
    await announceReturn(second, first);
    await announceReturn(second, first);
    expect([await standingOf(first), await standingOf(second)]).toEqual([
      [0, 0],
      [0, 4000],
    ]);

    await second.delete('/me');
    await announceReturn(third, second);
    expect([await standingOf(second), await standingOf(third)]).toEqual([
      [0, 0],
      [0, 4000],
    ]);
  });

  it('is found waiting by someone who signs up again with the same phone', async () => {
    const former = await debtor();
    await former.delete('/me');
    expect(await standingOf(await market.signIn('merchant', former.phone))).toEqual([0, 5000]);
  });

  it('reaches the person when the chargeback comes after they have returned', async () => {
    const [first, second] = [await paidOut(), await market.merchant()];
    const [{ id: topUpId }] = await first.get('/top-ups');
    await first.delete('/me');
    await announceReturn(second, first);
    await market.app.wallet.chargeBackInSandbox({
      topUpId,
      by: { party: 'merchant', accountId: first.id },
    });
    expect([await standingOf(first), await standingOf(second)]).toEqual([
      [0, 0],
      [0, 5000],
    ]);
  });

  it('comes to rest between two deleted accounts that each followed the other', async () => {
    const [first, second] = [await debtor(), await market.merchant()];
    for (const account of [first, second]) await account.delete('/me');
    await announceReturn(second, first);
    await announceReturn(first, second);
    expect((await standingOf(first))[1] + (await standingOf(second))[1]).toBe(5000);
  });
});
