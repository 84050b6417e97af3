import { cny } from '../support/marketplace';
import { filesOfRelease } from './release-files';
import { startFromBackup } from './restore';

const MARKED = '\u202A王小满\u202C';
const CARD = '4111111111111111';
let market, withdrawal;

/** Only the application has the key, so this is stored after the migration, which cannot open it either. */
async function storeAsTyped(table, column, id, accountId, details) {
  const sealed = market.app.platform.cipher.seal(JSON.stringify(details), `payee:${accountId}`);
  await market.sql(`UPDATE wallet.${table} SET ${column} = $2 WHERE id = $1`, [id, sealed]);
}

beforeAll(async () => {
  market = await startFromBackup(filesOfRelease('0.1.0').backup);
  [withdrawal] = await market.sql(
    `SELECT withdrawal.id, account_id AS "accountId", role, phone FROM wallet.withdrawal
     JOIN account.account ON account.id = account_id WHERE withdrawal.status = 'approved' AND method = 'bank'`,
  );
});
afterAll(() => market.stop());

describe('a payee that release 0.1.0 stored as it was typed', () => {
  it("reaches the bank's file without invisible marks", async () => {
    const { id, accountId } = withdrawal;
    const payee = { method: 'bank', name: MARKED, account: CARD, bank: null };
    await storeAsTyped('withdrawal', 'payee', id, accountId, payee);
    const batch = await market.admin.post('/payout-batches');
    expect(String(await market.admin.get(`/payout-batches/${batch.id}/file`))).toContain(
      ',王小满,',
    );
  });

  it('is the one that its owner names', async () => {
    const { accountId, role, phone } = withdrawal;
    const stored = {
      method: 'alipay',
      name: MARKED,
      account: '支付宝:man@test。example',
      bank: null,
    };
    await storeAsTyped('payee', 'details', accountId, accountId, stored);
    const owner = await market.signIn(role, phone);
    const payee = { method: 'alipay', name: '王小满', account: 'man@test.example' };
    expect((await owner.post('/withdrawals', { amount: cny(100), payee })).payee).toMatchObject({
      name: '王**',
      account: 'm****@test.example',
    });
  });
});
