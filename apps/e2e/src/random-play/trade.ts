// The ordinary course of orders and tasks, and the passing of time.
import fc from 'fast-check';
import { cny, newPost, WEST_LAKE } from '../support/marketplace';
import {
  attempt,
  command,
  die,
  hasOrder,
  hasTask,
  pickFrom,
  runJobs,
  unless,
  words,
} from './commands';

const taskActions = {
  pick: ['merchant', 'pick'],
  decline: ['merchant', 'decline'],
  check_in: ['influencer', 'check-in', () => ({ location: WEST_LAKE })],
  submit_draft: ['influencer', 'draft'],
  approve_draft: ['reviewer', 'approve-draft'],
  request_draft_changes: ['reviewer', 'request-draft-changes'],
  submit_content: ['influencer', 'content', () => ({ text: newPost(), labelledAsAd: true })],
  approve: ['reviewer', 'approve'],
  request_changes: ['reviewer', 'request-changes'],
  reject: ['reviewer', 'reject'],
  accept: ['merchant', 'accept'],
  dispute: ['merchant', 'dispute'],
  appeal: ['influencer', 'appeal'],
  resolve_completed: ['judge', 'resolve', () => ({ ...words, outcome: 'completed' })],
  resolve_failed: ['judge', 'resolve', () => ({ ...words, outcome: 'failed' })],
  abandon: ['influencer', 'abandon'],
  cancel: ['reviewer', 'cancel'],
};
const orderActions = {
  pay: 'merchant',
  edit: 'merchant',
  cancel: 'merchant',
  close: 'merchant',
  approve: 'reviewer',
  reject: 'reviewer',
};

async function actOnTask({ influencerId, id }, scene, choose) {
  const influencer = scene.influencers.find((it) => it.id === influencerId);
  if (!influencer) return;
  const people = { ...scene, influencer };
  const path = `/tasks/${id}`;
  const listed = [];
  for (const who of ['influencer', 'merchant', 'judge']) {
    const { actions = [] } = (await people[who].send('get', path)).body.data ?? {};
    listed.push(...actions.filter((action) => action in taskActions));
  }
  const action = choose(listed);
  if (!action) return;
  const [who, route, body = () => words] = taskActions[action];
  await attempt(people[who], path, action, () =>
    people[who].send('post', `${path}/${route}`, body()),
  );
}

const placeOrder = command(
  'place',
  fc.record({
    slots: fc.integer({ min: 1, max: 3 }),
    reward: fc.constantFrom(0, 1005, 19_900),
    days: fc.constantFrom(1, 6, 20),
    selection: die.map((it) => (it % 5 < 2 ? 'merchant_picks' : 'first_come')),
    draftReview: die.map((it) => it % 4 === 0),
    hasTiers: fc.boolean(),
    steps: fc.constantFrom(0, 1, 2, 2, 2, 2),
  }),
  ({ merchant }) => !merchant.isSuspended,
  async (
    { market, orders, merchant, store, reviewer },
    { reward, days, hasTiers, steps, ...terms },
  ) => {
    const { id } = await merchant.post(
      '/orders',
      await market.terms(store, {
        ...terms,
        reward: cny(reward),
        rewardTiers: hasTiers ? tiersAbove(reward) : [],
        claimBy: await market.inDays(days),
      }),
    );
    orders.push(id);
    const paid =
      steps > 0 && (await unless(['insufficient_funds'], merchant.post(`/orders/${id}/pay`)));
    if (paid && steps > 1) await reviewer.post(`/orders/${id}/approve`);
  },
);

/** The scene's influencers have 5,000, 20,000 and 80,000 followers, so each is in another tier. */
const tiersAbove = (reward) => [
  { minFollowers: 10_000, reward: cny(reward + 1005) },
  { minFollowers: 50_000, reward: cny(reward + 7777) },
];

const campaignActions = ['pay', 'pay', 'cancel', 'close', 'close', 'extend', 'edit'];

const placeCampaign = command(
  'campaign',
  fc.record({
    reward: fc.constantFrom(0, 19_900),
    maxPerInfluencer: fc.constantFrom(null, 1),
    steps: fc.constantFrom(0, 1, 2, 2, 2),
  }),
  ({ merchant }) => !merchant.isSuspended,
  async (scene, { reward, steps, maxPerInfluencer }) => {
    const { market, orders, campaigns, merchant, store, branch, reviewer } = scene;
    const { id, orderIds } = await merchant.post(
      '/campaigns',
      await market.terms(store, {
        storeIds: [store.id, branch.id],
        slots: 2,
        maxPerInfluencer,
        reward: cny(reward),
        rewardTiers: tiersAbove(reward),
        claimBy: await market.inDays(6),
      }),
    );
    campaigns.push(id);
    orders.push(...orderIds);
    const paid =
      steps > 0 && (await unless(['insufficient_funds'], merchant.post(`/campaigns/${id}/pay`)));
    if (!paid || steps === 1) return;
    await reviewer.post(`/orders/${orderIds[0]}/approve`);
    for (const orderId of orderIds) await claimAtOnce(scene, orderId);
  },
);

const onCampaign = command(
  'on campaign',
  fc.tuple(die, fc.constantFrom(...campaignActions)),
  ({ campaigns }) => campaigns.length > 0,
  async ({ market, merchant, campaigns }, [index, action]) => {
    const path = `/campaigns/${pickFrom(campaigns, index)}`;
    const claimBy = await market.inDays(20);
    await attempt(merchant, path, action, () =>
      action === 'edit'
        ? merchant.send('patch', path, { slots: 1 })
        : merchant.send('post', `${path}/${action}`, action === 'extend' ? { claimBy } : {}),
    );
  },
);

const onOrder = command(
  'order',
  fc.tuple(die, fc.constantFrom(...Object.keys(orderActions))),
  hasOrder,
  async (scene, [index, action]) => {
    const [client, path] = [
      scene[orderActions[action]],
      `/orders/${pickFrom(scene.orders, index)}`,
    ];
    await attempt(client, path, action, () =>
      action === 'edit'
        ? client.send('patch', path, { slots: 2 })
        : client.send('post', `${path}/${action}`, words),
    );
  },
);

async function claimAtOnce({ market, tasks, influencers }, offerId) {
  await market.settle();
  const answers = await Promise.all(
    influencers.map((it) => it.send('post', `/offers/${offerId}/claim`)),
  );
  for (const { data } of answers.map(({ body }) => body)) {
    if (data && !tasks.some(({ id }) => id === data.id)) tasks.push(data);
  }
}

const rush = command('rush', die, hasOrder, (scene, index) =>
  claimAtOnce(scene, index % 2 ? scene.orders.at(-1) : pickFrom(scene.orders, index)),
);

const goOn = command(
  'go on',
  fc.tuple(die, fc.array(die, { minLength: 1, maxLength: 6 })),
  hasTask,
  async (scene, [index, choices]) => {
    for (const choice of choices)
      await actOnTask(pickFrom(scene.tasks, index), scene, (listed) =>
        pickFrom(
          listed.filter((it) => choice % 9 === 0 || !['abandon', 'cancel', 'decline'].includes(it)),
          choice,
        ),
      );
  },
);

const anyAction = command(
  'task',
  fc.tuple(die, fc.constantFrom(...Object.keys(taskActions))),
  hasTask,
  (scene, [index, action]) => actOnTask(pickFrom(scene.tasks, index), scene, () => action),
);

const jump = command(
  'jump',
  fc.tuple(fc.constantFrom(2, 30, 80, 170), fc.boolean()),
  hasTask,
  async ({ market }, [hours, runsJobs]) => {
    await market.app.platform.clock.advance(hours);
    if (runsJobs) await runJobs(market);
  },
);

/** Ends one of the newest tasks, which are the likeliest to be running. */
const walkAway = command('walk away', die, hasTask, (scene, index) =>
  actOnTask(pickFrom(scene.tasks.slice(-4), index), scene, (listed) =>
    ['decline', 'abandon'].find((it) => listed.includes(it)),
  ),
);

/** Each as often as it is listed. */
export const trade = [
  [placeOrder, 2],
  [onOrder, 2],
  [placeCampaign, 1],
  [onCampaign, 1],
  [rush, 3],
  [goOn, 6],
  [anyAction, 2],
  [walkAway, 1],
  [jump, 1],
].flatMap(([it, times]) => Array(times).fill(it));

/** What tasks do between one trouble and the next. */
export const course = [goOn, goOn, goOn, goOn, walkAway, walkAway, jump];

/** Gives a trouble something to hit: a new order, claimed by whoever can, with its tasks up to four steps along. */
export async function startTasks(scene, index) {
  const { market, merchant, reviewer, store, orders, tasks } = scene;
  const { id } = await merchant.post(
    '/orders',
    await market.terms(store, {
      claimBy: await market.inDays(20),
      rewardTiers: tiersAbove(10_000),
    }),
  );
  orders.push(id);
  if (!(await unless(['insufficient_funds'], merchant.post(`/orders/${id}/pay`)))) return;
  await reviewer.post(`/orders/${id}/approve`);
  const known = tasks.length;
  await claimAtOnce(scene, id);
  for (const [position, task] of tasks.slice(known).entries())
    for (const action of ['check_in', 'submit_content', 'approve', 'accept'].slice(
      0,
      (index * position) % 5,
    ))
      await actOnTask(task, scene, () => action);
}
