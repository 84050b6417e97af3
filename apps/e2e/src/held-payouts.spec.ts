import { codeOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { holdLock, untilSomeoneWaits } from './support/locks';
import { cny } from './support/marketplace';

const market = useMarketplace({ withWorker: false });

const note = { note: '已核实' };
const bank = { method: 'bank', name: '王小明', account: '62220202001122' };
const alipay = (account) => ({ method: 'alipay', name: '王小明', account });

async function requested(payee) {
  const merchant = await market.merchant(5000);
  const { id } = await merchant.post('/withdrawals', { amount: cny(5000), payee });
  return {
    merchant,
    id,
    act: (action) => market.admin.post(`/withdrawals/${id}/${action}`, note),
    read: () => market.admin.get(`/withdrawals/${id}`),
    suspend: () => market.admin.post(`/accounts/${merchant.id}/suspend`, note),
    reinstate: () => market.admin.post(`/accounts/${merchant.id}/reinstate`, note),
  };
}

describe("a suspended account's withdrawal", () => {
  it('cannot be approved, says why, and can be rejected', async () => {
    const { act, read, suspend } = await requested(bank);
    await suspend();
    expect(await codeOf(act('approve'))).toBe('payout_held');
    expect(await read()).toMatchObject({ heldBy: 'suspension', actions: ['reject'] });
    expect(await act('reject')).toMatchObject({ status: 'rejected', heldBy: null });
  });

  it('is not approved in the instant of the suspension', async () => {
    const { merchant, act } = await requested(bank);
    const commit = await holdLock(
      market,
      `UPDATE account.account SET status = 'suspended' WHERE id = $1`,
      [merchant.id],
    );
    const approval = codeOf(act('approve'));
    await Promise.race([approval, untilSomeoneWaits(market)]).finally(commit);
    expect(await approval).toBe('payout_held');
  });

  it("stays out of a batch, and of a batch's file, until the account is reinstated", async () => {
    const [held, other] = [await requested(bank), await requested(bank)];
    for (const { act } of [held, other]) await act('approve');
    await held.suspend();
    const batch = await market.admin.post('/payout-batches');
    expect(batch.lines).toBe(1);

    const file = async () => String(await market.admin.get(`/payout-batches/${batch.id}/file`));
    await other.suspend();
    expect(await file()).not.toContain(other.id);
    for (const { reinstate } of [held, other]) await reinstate();
    expect(await file()).toContain(other.id);
    expect((await market.admin.post('/payout-batches')).lines).toBe(1);
  });

  it('is not sent to Alipay until the account is reinstated', async () => {
    const { act, read, suspend, reinstate } = await requested(alipay('wang@test.example'));
    await act('approve');
    await suspend();
    await market.advance(48);
    expect((await read()).status).toBe('approved');
    await reinstate();
    await market.advance(0.01);
    expect((await read()).status).toBe('paid');
  });
});

describe("the sandbox's Alipay", () => {
  it('refuses a transfer to refused@sandbox.example', async () => {
    const { act, read } = await requested(alipay('refused@sandbox.example'));
    await act('approve');
    await market.advance(0.01);
    expect(await read()).toMatchObject({ status: 'failed', failure: 'payee_unverified' });
  });

  it('leaves one to unclear@sandbox.example unclear, until finance stops it', async () => {
    const { merchant, id, act } = await requested(alipay('unclear@sandbox.example'));
    await act('approve');
    for (const hours of [0.01, 25]) await market.advance(hours);
    expect(await market.admin.get('/incidents')).toMatchObject([
      { kind: 'payout_unclear', withdrawalId: id },
    ]);
    await act('stop');
    await market.advance(1);
    expect(await merchant.balance()).toEqual([5000, 0]);
  });
});
