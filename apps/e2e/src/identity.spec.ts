import { until } from '@tandian/host/testing';
import { codeOf, refusalOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { holdLock, untilSomeoneWaits } from './support/locks';
import { newPhone, newProfile, storeDetails } from './support/marketplace';

// No worker: whoever comes back must not gain by being quicker than the events.
const market = useMarketplace({ withWorker: false });

const claim = (influencer, { order }) => influencer.post(`/offers/${order.id}/claim`);
const reasonsFor = async (call) => (await refusalOf(call)).reasons.map(({ code }) => code);
const revoke = ({ channelId }, reason) =>
  market.admin.post(`/channels/${channelId}/revoke`, { reason, note: '经核实' });
const removeChannel = (influencer) => influencer.delete(`/channels/${influencer.channelId}`);
async function deleteAccount(person) {
  await person.delete('/me');
  await market.settle();
}

/** Someone with a credit of 85, whom the merchant of their one offer has blocked. */
async function aBadRecord() {
  const scene = await market.task('claimed');
  await market.advance(7 * 24);
  await scene.merchant.post(`/influencers/${scene.influencer.id}/block`);
  return scene;
}

describe('a revoked channel', () => {
  it("frees the profile for its owner, who gets nothing of the thief's record", async () => {
    const { influencer: thief, ...offer } = await aBadRecord();
    const running = await market.task('claimed', { influencer: thief });
    expect(await codeOf(market.influencer({ profileUrl: thief.profileUrl }))).toBe('profile_taken');

    expect(await revoke(thief, 'not_the_owner')).toMatchObject({
      status: 'rejected',
      approvedFollowers: null,
    });
    await market.settle();

    const owner = await market.influencer({ profileUrl: thief.profileUrl });
    expect([(await claim(owner, offer)).status, await owner.credit()]).toEqual(['claimed', 100]);
    expect(await market.admin.get(running.path)).toMatchObject({
      status: 'cancelled',
      channel: { revoked: true },
    });
    expect(await thief.told()).toContain('channel_revoked');
    expect(await running.merchant.told()).toContain('influencer_channel_revoked');
  });

  it('is not paid by time, although the thief removed it first', async () => {
    const { influencer, path } = await market.task('approved');
    await removeChannel(influencer);
    await revoke(influencer, 'not_the_owner');
    await market.settle();
    await market.advance(20 * 24);
    expect([(await influencer.get(path)).status, await influencer.balance()]).toEqual([
      'failed',
      [0, 0],
    ]);
  });

  it('sheds no record when it was revoked for another reason', async () => {
    const { influencer } = await aBadRecord();
    await revoke(influencer, 'followers_overstated');
    const again = await market.influencer({ profileUrl: influencer.profileUrl });
    await market.settle();
    expect(await again.credit()).toBe(85);
  });
});

describe('one profile', () => {
  it('has one task on an offer, however many accounts it passes through', async () => {
    const { influencer: first, path, ...offer } = await market.task('completed');
    await removeChannel(first);
    const second = await market.influencer({ profileUrl: first.profileUrl });

    expect(await reasonsFor(claim(second, offer))).toContain('profile_used');
    expect((await second.get(`/offers/${offer.order.id}`)).eligible).toBe(false);
    expect((await market.admin.get(path)).channel).toEqual({
      id: first.channelId,
      profileUrl: first.profileUrl,
      followers: 20_000,
      revoked: false,
    });
  });
});

describe('someone who comes back', () => {
  const ways = [
    [
      'with the same phone and profile',
      deleteAccount,
      ({ phone, profileUrl }) => ({ phone, profileUrl }),
    ],
    ['with the same phone', deleteAccount, ({ phone }) => ({ phone })],
    ['with the same profile', deleteAccount, ({ profileUrl }) => ({ profileUrl })],
    [
      'with the phone that they moved the old account off',
      async (person) => {
        const phone = newPhone();
        await person.post('/me/change-phone', {
          phone,
          oldCode: await market.codeFor(person.phone, 'change_phone'),
          code: await market.codeFor(phone, 'change_phone'),
        });
      },
      ({ phone }) => ({ phone }),
    ],
  ];

  it.each(ways)(
    '%s keeps their credit, their blocks and their earlier task',
    async (_how, leave, kept) => {
      const { influencer, ...offer } = await aBadRecord();
      await leave(influencer);
      const again = await market.influencer(kept(influencer));

      expect(await reasonsFor(claim(again, offer))).toEqual(
        expect.arrayContaining(['blocked', 'earlier_task']),
      );
      await market.settle();
      expect(await again.credit()).toBe(85);
    },
  );

  it('is known by a keyed hash, and only for the stated time', async () => {
    const { influencer, merchant, store } = await aBadRecord();
    await deleteAccount(influencer);
    const kept = () =>
      market.sql('SELECT * FROM account.former_identity WHERE account_id = $1', [influencer.id]);
    expect(await kept()).toHaveLength(2);
    expect(JSON.stringify(await kept())).not.toMatch(
      new RegExp(`${influencer.phone.slice(3)}|MS4wLjAB`),
    );
    expect(await merchant.get('/blocked-influencers')).toEqual([]);

    await market.advance(181 * 24);
    const again = await market.influencer(influencer);
    expect((await claim(again, await market.offer({ merchant, store }))).status).toBe('claimed');
    expect([
      await kept(),
      await market.sql('SELECT FROM task.block WHERE influencer_id = $1', [influencer.id]),
    ]).toEqual([[], []]);
  });
});

describe('a paid post of someone who deletes their account', () => {
  it('can be seen and reported until its time is up, at the cost of their next account', async () => {
    const { influencer, merchant, path, task } = await market.task('completed', {
      reward: { amount: 0, currency: 'CNY' },
    });
    await market.settle();
    await deleteAccount(influencer);
    const again = await market.influencer({ phone: influencer.phone });

    expect((await merchant.get(path)).content).toEqual({ ...task.content, pastedText: null });
    await merchant.post(`${path}/report-takedown`, { text: '已删除' });
    await market.admin.post(`${path}/confirm-takedown`);
    await market.settle();
    expect(await again.credit()).toBe(75);

    await market.advance(32 * 24);
    expect((await merchant.get(path)).content).toBeNull();
  });
});

describe('deleting an account', () => {
  it('stops a claim that is in flight', async () => {
    const [offer, influencer] = [await market.offer(), await market.influencer()];
    const release = await holdLock(market, 'SELECT FROM task.offer WHERE id = $1 FOR UPDATE', [
      offer.order.id,
    ]);
    const claiming = influencer.send('post', `/offers/${offer.order.id}/claim`);
    await untilSomeoneWaits(market);
    await influencer.delete('/me');
    await release();
    expect((await claiming).body.code).toBe('not_eligible');
  });

  it.each([
    ['store', 'merchant', 'store.store', 'owner_id', () => ['/stores', storeDetails()]],
    [
      'channel',
      'influencer',
      'account.channel',
      'account_id',
      () => ['/channels', { platform: 'douyin', profileUrl: newProfile(), followers: 1 }],
    ],
  ])(
    'leaves no %s that was in flight waiting for review',
    async (_what, api, table, owner, request) => {
      const person = await market.signIn(api);
      const release = await holdLock(market, `LOCK TABLE ${table} IN SHARE MODE`);
      const adding = person.send('post', ...request());
      await untilSomeoneWaits(market);
      let isDeleted = false;
      const deleting = person.delete('/me').then(() => (isDeleted = true));
      const waiting = () =>
        market.sql(
          `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`,
        );
      await until(async () => isDeleted || (await waiting()).length > 1);
      const overtook = isDeleted;
      await release();
      await Promise.all([adding, deleting]);
      await market.settle();

      expect(overtook).toBe(false);
      expect(
        await market.sql(`SELECT FROM ${table} WHERE ${owner} = $1 AND waiting_since IS NOT NULL`, [
          person.id,
        ]),
      ).toEqual([]);
    },
  );

  it('closes a store that staff had just handed over to it', async () => {
    const [owner, buyer] = [await market.merchant(), await market.merchant()];
    const store = await market.store(owner);
    const { id } = await owner.post('/transfers', { storeId: store.id, phone: buyer.phone });
    await buyer.post(`/transfers/${id}/accept`);
    await market.settle();
    await market.admin.post(`/transfers/${id}/approve`);
    await market.app.inbox.route();
    const setDue = (time) =>
      market.sql(`UPDATE platform.inbox SET due_at = $1 WHERE subscriber = 'store.hand-over'`, [
        time,
      ]);
    await setDue('infinity');
    await deleteAccount(buyer);
    await setDue('epoch');
    await market.settle();
    expect((await market.admin.get(`/stores/${store.id}`)).status).toBe('closed');
  });
});
