// What befalls accounts, stores and channels. Each notes which tasks it hit, by its own reading of the rules.
import fc from 'fast-check';
import { cny, newProfile } from '../support/marketplace';
import { always, command, die, hasTask, pickFrom, runJobs, unless, words } from './commands';
import { startTasks } from './trade';

/** Notes the tasks that still had work ahead of them, and time for it. */
async function noteHit({ market, hit, seen }, trouble, column, id, onlyBeforeVisit = false) {
  const tasks = await market.sql(
    `SELECT id FROM task.task WHERE ${column} = $1 AND (due_at IS NULL OR due_at > $2)
     AND status IN ('claimed', 'visited', 'draft_submitted', 'submitted', 'changes_requested')`,
    [id, market.app.platform.clock.now()],
  );
  for (const task of tasks) hit.push({ id: task.id, trouble, onlyBeforeVisit });
  if (tasks.length > 0) seen.add(trouble);
}

/** A trouble that comes while tasks are running. */
const trouble = (name, befall) =>
  command(name, die, always, async (scene, index) => {
    await reinstate(scene, scene.merchant);
    await startTasks(scene, index);
    await befall(scene, index);
  });

export async function reinstate({ market }, person) {
  if (!person.isSuspended) return;
  await market.admin.post(`/accounts/${person.id}/reinstate`);
  const { token } = await market.signIn(person.party, person.phone);
  Object.assign(person, { token, isSuspended: false });
}

async function suspend({ market }, person) {
  await market.admin.post(`/accounts/${person.id}/suspend`, words);
  person.isSuspended = true;
}

const suspendMerchant = trouble('suspend merchant', async (scene) => {
  await suspend(scene, scene.merchant);
  await noteHit(scene, 'merchant suspended', 'merchant_id', scene.merchant.id);
});

const suspendInfluencer = trouble('suspend influencer', async (scene, index) => {
  const { market, influencers } = scene;
  const person = pickFrom(influencers, index);
  if (person.isSuspended) return;
  await suspend(scene, person);

  // Whatever time passes, it must cost them nothing and pay them nothing.
  const running = `SELECT id, status FROM task.task WHERE influencer_id = $1 AND status <> 'applied' ORDER BY id`;
  await runJobs(market);
  const before = await market.sql(running, [person.id]);
  await market.app.platform.clock.advance(index % 2 ? 200 : 1);
  await runJobs(market);
  expect(await market.sql(running, [person.id])).toEqual(expect.arrayContaining(before));
  scene.seen.add('influencer suspended');
});

const reinstateAll = command('reinstate', fc.constant(null), always, async (scene) => {
  for (const person of [scene.merchant, ...scene.influencers]) await reinstate(scene, person);
});

const storeTroubles = {
  async 'store suspended'({ reviewer, store }) {
    await reviewer.post(`/stores/${store.id}/suspend`, words);
    await reviewer.post(`/stores/${store.id}/reinstate`);
  },
  async 'store closed'(scene) {
    await scene.merchant.post(`/stores/${scene.store.id}/close`);
    scene.store = await scene.market.store(scene.merchant);
  },
  /** Only its address, so that checking in at the old place still works. */
  async 'store moved'({ merchant, reviewer, store, market }) {
    const { address } = await merchant.get(`/stores/${store.id}`);
    await merchant.patch(`/stores/${store.id}`, { address: `${address}甲` });
    await reviewer.post(`/stores/${store.id}/approve`);
    await market.settle();
  },
};

const troublesOfStore = Object.entries(storeTroubles).map(([name, befall]) =>
  trouble(name, async (scene) => {
    const { id } = scene.store;
    await befall(scene);
    await noteHit(scene, name, 'store_id', id, name === 'store moved');
  }),
);

const stopOrder = trouble('stop order', async (scene) => {
  const orderId = scene.orders.at(-1);
  if (await unless(['illegal_transition'], scene.reviewer.post(`/orders/${orderId}/close`, words)))
    await noteHit(scene, 'order stopped', 'offer_id', orderId);
});

async function addChannel({ reviewer }, influencer, profileUrl) {
  const { id } = await influencer.post('/channels', {
    platform: 'douyin',
    profileUrl,
    followers: 20_000,
  });
  await reviewer.post(`/channels/${id}/approve`);
  Object.assign(influencer, { channelId: id, profileUrl });
}

const revoke = command(
  'revoke',
  fc.tuple(die, fc.constantFrom('not_the_owner', 'other')),
  hasTask,
  async (scene, [index, reason]) => {
    const influencer = pickFrom(scene.influencers, index);
    if (influencer.isSuspended) return;
    await scene.reviewer.post(`/channels/${influencer.channelId}/revoke`, { reason });
    await addChannel(scene, influencer, newProfile());
    scene.seen.add('channel revoked');
  },
);

/** Gives up their balance, deletes their account if they can, and comes back with the same phone and profile. */
const startAfresh = command('start afresh', die, always, async (scene, index) => {
  const { market, influencers } = scene;
  const former = pickFrom(influencers, index);
  if (former.isSuspended) return;
  await market.settle();
  const [[available], credit] = [await former.balance(), await former.credit()];
  if (available > 0) await former.post('/wallet/forfeit', { amount: cny(available) });
  former.forfeited += available;
  if (!(await unless(['open_business'], former.delete('/me')))) return;

  await market.settle();
  const again = await market.influencer({ phone: former.phone, profileUrl: former.profileUrl });
  influencers[influencers.indexOf(former)] = scene.enter(again, 'influencer');
  await market.settle();
  expect(await again.credit()).toBeLessThanOrEqual(credit);
  scene.seen.add('account deleted');
});

export const troubles = [
  suspendMerchant,
  suspendInfluencer,
  reinstateAll,
  ...troublesOfStore,
  stopOrder,
  revoke,
  startAfresh,
];
