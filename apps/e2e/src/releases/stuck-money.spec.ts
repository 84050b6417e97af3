import { join } from 'node:path';
import { cny } from '../support/marketplace';
import { startFromBackup } from './restore';

// Release 0.1.0 wrote this backup in the sandbox, and called its books balanced. It has a loss of 1,100 from a
// chargeback, 700 that bounced into a deleted account, a refused Alipay payout of 900 that has been `sent` for
// two days, and a top-up of 500 whose provider was changed to Stripe by hand.
const backup = join(__dirname, '../fixtures/stuck-money-0.1.0.tar.gz');

let market;
beforeAll(async () => {
  market = await startFromBackup(backup);
  await market.settle();
});
afterAll(() => market.stop());

const incidentsOf = async (kind) =>
  (await market.admin.all('/incidents')).filter((it) => it.kind === kind);

describe('the upgrade from release 0.1.0', () => {
  it('shows finance a loss that was never claimed, which becomes a debt only when finance says so', async () => {
    const incidents = await incidentsOf('unrecovered_loss');
    expect([incidents, await market.admin.get('/ledger/debts')]).toMatchObject([
      [{ amount: cny(1100) }],
      [],
    ]);

    await market.admin.post(`/incidents/${incidents[0].id}/book`, { note: '尚未追回' });

    expect(await market.admin.get('/ledger/debts')).toMatchObject([
      { accountId: incidents[0].accountId, owed: cny(1100) },
    ]);
    expect(await market.ledgerBalance('platform:losses')).toBe(0);
  });

  it("flags the money in a deleted account's wallet", async () => {
    expect(await incidentsOf('unreachable_money')).toMatchObject([{ amount: cny(700) }]);
  });

  it('names that money and the frozen payout in the reconciliation, and nothing else', async () => {
    expect((await market.admin.get('/ledger/reconciliation')).discrepancies).toMatchObject([
      { kind: 'unreachable_money', actual: '700' },
      { kind: 'payout_unclear' },
    ]);
  });

  it('has every paid top-up of a real provider checked once more', async () => {
    expect(
      await market.sql('SELECT amount::int FROM wallet.top_up WHERE poll_at IS NOT NULL'),
    ).toEqual([{ amount: 500 }]);
  });

  it('ends the frozen payout at its next try', async () => {
    const [{ id }] = await market.admin.get('/withdrawals?status=sent');
    await market.advance(0.1);
    expect(await market.admin.get(`/withdrawals/${id}`)).toMatchObject({
      status: 'failed',
      failure: 'payee_unverified',
    });
  });
});
