import { until } from '@tandian/host/testing';
import { useMarketplace } from '../support/in-process';
import { holdLock, untilSomeoneWaits } from '../support/locks';
import { cny } from '../support/marketplace';

// Each test holds a lock until an unrelated request has been answered. If that request had to wait,
// the one that does need the row would run out of time first, and fail.
const market = useMarketplace({
  withWorker: false,
  environment: { TANDIAN_DATABASE_CONNECTIONS: '4' },
});

async function whileLocked([table, column, id], needsTheRow, meanwhile) {
  const release = await holdLock(market, `SELECT FROM ${table} WHERE ${column} = $1 FOR UPDATE`, [
    id,
  ]);
  const waiting = needsTheRow();
  waiting.catch(() => undefined);
  try {
    await untilSomeoneWaits(market);
    await meanwhile();
  } finally {
    await release();
  }
  return waiting;
}

const claim = async (influencer, { order }) =>
  (await influencer.post(`/offers/${order.id}/claim`)).status;

describe('a locked offer', () => {
  it('holds up no claim on another, even with more claims waiting than there are connections', async () => {
    const [locked, free] = [await market.offer({ slots: 6 }), await market.offer()];
    const stranger = await market.influencer();
    const crowd = [];
    while (crowd.length < 6) crowd.push(await market.influencer());

    const statuses = await whileLocked(
      ['task.offer', 'id', locked.order.id],
      () => Promise.all(crowd.map((influencer) => claim(influencer, locked))),
      async () => {
        expect(await claim(stranger, free)).toBe('claimed');
        expect(await claim(crowd[0], free)).toBe('claimed');
      },
    );
    expect(statuses).toEqual(Array(6).fill('claimed'));
  });
});

describe('a locked standing', () => {
  it('holds up no other influencer, even on the same offer', async () => {
    const { influencer } = await market.task('claimed');
    const [offer, stranger] = [await market.offer(), await market.influencer()];
    const status = await whileLocked(
      ['task.standing', 'id', influencer.id],
      () => claim(influencer, offer),
      async () => expect(await claim(stranger, offer)).toBe('claimed'),
    );
    expect(status).toBe('claimed');
  });
});

describe('a locked task', () => {
  it('does not keep the deadline of another from passing', async () => {
    const [locked, free] = [await market.task('claimed'), await market.task('claimed')];
    const statusOf = async ({ influencer, path }) => (await influencer.get(path)).status;
    await whileLocked(
      ['task.task', 'id', locked.task.id],
      () => market.advance(7 * 24),
      () => until(async () => (await statusOf(free)) === 'expired'),
    );
    expect(await statusOf(locked)).toBe('expired');
  });
});

describe('a locked balance', () => {
  async function merchantWithWithdrawal() {
    const merchant = await market.merchant(5000);
    const payee = { method: 'bank', name: '王小明', account: '62220202001122' };
    const { id } = await merchant.post('/withdrawals', { amount: cny(5000), payee });
    const cancel = async () => (await merchant.post(`/withdrawals/${id}/cancel`)).status;
    return { id: merchant.id, cancel };
  }

  it('does not hold up a stranger who cancels a withdrawal', async () => {
    const [owner, stranger] = [await merchantWithWithdrawal(), await merchantWithWithdrawal()];
    const status = await whileLocked(
      ['wallet.balance', 'owner_id', owner.id],
      owner.cancel,
      async () => expect(await stranger.cancel()).toBe('cancelled'),
    );
    expect(status).toBe('cancelled');
  });
});
