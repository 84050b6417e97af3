import { runWhatIsDue } from '@tandian/composition';
import { useMarketplace } from './support/in-process';
import { cny } from './support/marketplace';

const market = useMarketplace({ withWorker: false, faults: true });

let scene, withdrawal, topUp, wallet;
beforeAll(async () => {
  scene = await market.task('completed');
  await market.settle();
  withdrawal = await scene.influencer.post('/withdrawals', {
    amount: cny(4000),
    payee: { method: 'bank', name: '王小明', account: '62220202001122' },
  });
  [topUp] = await scene.merchant.get('/top-ups');
  wallet = `wallet:influencer:${scene.influencer.id}`;
  await market.settle();
});

describe('the database, whatever the code does,', () => {
  const post = (entries) =>
    market.sql(
      `WITH posting AS (INSERT INTO wallet.posting (id, key, kind, currency, posted_at) VALUES (gen_random_uuid(), 'by hand', 'adjustment', 'CNY', now()) RETURNING id)
      INSERT INTO wallet.entry (posting_id, posted_at, account, amount) SELECT id, now(), key, value::bigint FROM posting, json_each_text($1)`,
      [entries],
    );

  it('refuses a posting that does not sum to zero, or that overdraws a wallet or an escrow', async () => {
    await expect(post({ [wallet]: 5, 'platform:fees': -4 })).rejects.toThrow('must sum to zero');
    await expect(post({ [wallet]: -6001, 'platform:fees': 6001 })).rejects.toThrow(
      'balance_not_negative',
    );
    await expect(
      post({ [`escrow:${scene.order.id}`]: -22_001, 'platform:fees': 22_001 }),
    ).rejects.toThrow('balance_not_negative');
  });

  it.each([
    'UPDATE wallet.entry SET amount = amount * 2',
    'DELETE FROM wallet.entry',
    'TRUNCATE wallet.entry',
    `UPDATE wallet.posting SET key = key || '!'`,
    'UPDATE wallet.balance SET amount = amount + 1',
    'DELETE FROM wallet.balance',
    `INSERT INTO wallet.balance VALUES ('wallet:merchant:x', 'wallet', gen_random_uuid(), 'merchant', 1)`,
  ])('refuses %s', (statement) => expect(market.sql(statement)).rejects.toThrow('append-only'));

  it('refuses a business key twice, and an offer over its slots', async () => {
    await expect(
      market.sql(
        `INSERT INTO wallet.posting (id, key, kind, currency, posted_at) SELECT gen_random_uuid(), key, kind, currency, now() FROM wallet.posting`,
      ),
    ).rejects.toThrow('posting_key_key');
    await expect(market.sql('UPDATE task.offer SET taken = slots + 1')).rejects.toThrow(
      'offer_within_slots',
    );
  });
});

describe('the reconciliation', () => {
  const unguarded = (statement) =>
    market.sql(`SET session_replication_role = replica; ${statement}`);
  const found = async () => (await market.admin.get('/ledger/reconciliation')).discrepancies;

  it('does not take an event that is still on its way for a discrepancy', async () => {
    const { merchant, order } = await market.offer();
    await merchant.post(`/orders/${order.id}/close`);
    let steps = 0;
    while (await market.app.inbox.route()) {
      for (const delivery of await market.app.inbox.takeDue(market.app.inbox.queues)) {
        await market.app.inbox.deliver(delivery);
        expect(await found()).toEqual([]);
        steps += 1;
      }
    }
    expect(steps).toBeGreaterThan(3);
  });

  it.each([
    [
      'a changed entry',
      (by) => `UPDATE wallet.entry SET amount = amount + ${by} WHERE account = 'platform:fees'`,
      () => [
        {
          kind: 'posting_unbalanced',
          subject: `slot_settlement:${scene.task.id}`,
          expected: '0',
          actual: '7',
        },
      ],
    ],
    [
      'a changed balance',
      (by) => `UPDATE wallet.balance SET amount = amount + ${by} WHERE id = '${wallet}'`,
      () => [{ kind: 'balance_mismatch', subject: wallet, expected: '6000', actual: '6007' }],
    ],
    [
      'an order that counts a slot too many',
      (by) =>
        `UPDATE "order"."order" SET settled_slots = settled_slots + sign(${by}) WHERE id = '${scene.order.id}'`,
      () => [
        { kind: 'escrow_mismatch', subject: scene.order.id, expected: '11000', actual: '22000' },
      ],
    ],
    [
      'a top-up that differs from its posting',
      (by) => `UPDATE wallet.top_up SET amount = amount + ${by} WHERE id = '${topUp.id}'`,
      () => [{ kind: 'top_up_mismatch', subject: topUp.id, expected: '33007', actual: '33000' }],
    ],
    [
      'a withdrawal that is paid without a posting',
      (by) => `UPDATE wallet.withdrawal SET status = '${by > 0 ? 'paid' : 'requested'}'`,
      () => [
        {
          kind: 'withdrawal_mismatch',
          subject: withdrawal.id,
          expected: '0 held, 4000 paid',
          actual: '4000 held, 0 paid',
        },
      ],
    ],
  ])('names %s', async (_damage, change, expected) => {
    expect(await found()).toEqual([]);
    await unguarded(change(7));
    expect(await market.admin.get('/ledger/reconciliation')).toMatchObject({
      balanced: false,
      discrepancies: expected(),
    });
    await unguarded(change(-7));
  });

  it('names a debt that its postings do not explain, and that stands beside a balance', async () => {
    await market.sql('INSERT INTO wallet.debt (id, owed, written_off) VALUES ($1, 7, 0)', [
      scene.influencer.id,
    ]);
    expect(await found()).toEqual([
      { kind: 'debt_mismatch', subject: scene.influencer.id, expected: '7', actual: '0' },
      { kind: 'debt_beside_balance', subject: wallet, expected: '0', actual: '6000' },
    ]);
    await market.sql('DELETE FROM wallet.debt');
  });

  it('names a balance below zero, and at night tells finance and the metrics', async () => {
    const finance = await market.staff('finance');
    await unguarded(
      `ALTER TABLE wallet.balance DROP CONSTRAINT balance_not_negative; UPDATE wallet.balance SET amount = -1 WHERE id = '${wallet}'`,
    );
    await market.app.platform.clock.advance(25);
    await runWhatIsDue(market.app, market.app.jobs);

    const [night] = await market.admin.get('/ledger/reconciliations');
    expect(night.discrepancies.map(({ kind, subject }) => [kind, subject])).toEqual([
      ['balance_mismatch', wallet],
      ['negative_balance', wallet],
    ]);
    expect(await market.admin.told()).toContain('books_wrong');
    expect(
      await market.sql(
        `SELECT FROM notification.notification WHERE account_id = $1 AND kind = 'books_wrong'`,
        [finance.id],
      ),
    ).not.toEqual([]);
    expect(await (await fetch(`${market.url}/metrics`)).text()).toMatch(
      /^tandian_reconciliation_discrepancies 2$/m,
    );
  });
});
