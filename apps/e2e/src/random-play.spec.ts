import { runWhatIsDue } from '@tandian/composition';
import { taskStatuses } from '@tandian/task';
import fc from 'fast-check';
import { useMarketplace } from './support/in-process';
import { cny, newPost, WEST_LAKE } from './support/marketplace';

// No worker: events are delivered when the play says so, and so are often late.
const market = useMarketplace({ withWorker: false });

/** Written from the rules, not from the code's tables. One step of time may pass several deadlines. */
const legal = {
  task: {
    applied: 'claimed declined abandoned expired cancelled',
    claimed: 'visited abandoned expired cancelled',
    visited: 'draft_submitted submitted abandoned expired cancelled',
    draft_submitted: 'visited expired abandoned cancelled',
    submitted: 'approved completed changes_requested rejected cancelled',
    changes_requested: 'submitted abandoned expired cancelled',
    approved: 'completed disputed cancelled',
    rejected: 'failed disputed cancelled',
    disputed: 'completed failed cancelled',
  },
  order: {
    draft: 'in_review cancelled',
    in_review: 'open rejected cancelled',
    open: 'closed completed',
    closed: 'completed',
  },
};

const words = { text: '理由', note: '理由', reason: 'other' };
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

/** What an action that is listed may still be refused for, because it depends on another record. */
const elsewhere = [
  'offer_full',
  'offer_closed',
  'not_eligible',
  'store_not_approved',
  'invalid_terms',
];

const pickFrom = (list, index) => list[index % list.length];

/** The model knows what the resource says can be done: that must work, and nothing else may. */
async function attempt(client, path, action, send) {
  const { actions = [], status } = (await client.send('get', path)).body.data ?? {};
  const answer = await send();
  if (actions.includes(action))
    expect([action, status, answer.status < 400 || elsewhere.includes(answer.body.code)]).toEqual([
      action,
      status,
      true,
    ]);
  else expect([action, status, answer.status >= 400]).toEqual([action, status, true]);
  if (answer.body.code === 'illegal_transition')
    expect(answer.body).toMatchObject({ status: 409, currentStatus: status });
}

const command = (name, arbitrary, check, run) =>
  arbitrary.map((given) => ({
    check,
    run: (model, scene) => run(model, scene, given),
    toString: () => `${name} ${JSON.stringify(given)}`,
  }));
const always = () => true;
const hasOrder = ({ orders }) => orders.length > 0;
const hasTask = ({ tasks }) => tasks.length > 0;
const die = fc.noBias(fc.nat(999));

async function actOnTask({ influencer, id }, scene, choose) {
  const people = { ...scene, influencer };
  const path = `/tasks/${id}`;
  const listed = [];
  for (const who of ['influencer', 'merchant', 'judge'])
    listed.push(...(await people[who].get(path)).actions.filter((action) => action in taskActions));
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
    steps: fc.constantFrom(0, 1, 2, 2, 2, 2),
  }),
  always,
  async ({ orders }, { merchant, store, reviewer }, { reward, days, steps, ...terms }) => {
    const drafted = await merchant.send(
      'post',
      '/orders',
      await market.terms(store, {
        ...terms,
        reward: cny(reward),
        claimBy: await market.inDays(days),
      }),
    );
    if (drafted.body.code === 'store_not_approved') return;
    const { id } = drafted.body.data;
    orders.push(id);
    if (steps > 0) await merchant.post(`/orders/${id}/pay`);
    if (steps > 1) await reviewer.post(`/orders/${id}/approve`);
  },
);

const onOrder = command(
  'order',
  fc.tuple(die, fc.constantFrom(...Object.keys(orderActions))),
  hasOrder,
  async ({ orders }, scene, [index, action]) => {
    const [client, path] = [scene[orderActions[action]], `/orders/${pickFrom(orders, index)}`];
    await attempt(client, path, action, () =>
      action === 'edit'
        ? client.send('patch', path, { slots: 2 })
        : client.send('post', `${path}/${action}`, words),
    );
  },
);

const rush = command('rush', die, hasOrder, async ({ orders, tasks }, { influencers }, index) => {
  await market.settle();
  const offerId = index % 2 ? orders.at(-1) : pickFrom(orders, index);
  for (const [position, { body }] of (
    await Promise.all(influencers.map((it) => it.send('post', `/offers/${offerId}/claim`)))
  ).entries()) {
    if (body.data && !tasks.some(({ id }) => id === body.data.id))
      tasks.push({ id: body.data.id, influencer: influencers[position] });
  }
});

const goOn = command(
  'go on',
  fc.tuple(die, fc.array(die, { minLength: 1, maxLength: 6 })),
  hasTask,
  async ({ tasks }, scene, [index, choices]) => {
    for (const choice of choices)
      await actOnTask(pickFrom(tasks, index), scene, (listed) =>
        pickFrom(
          listed.filter((it) => choice % 9 === 0 || !['abandon', 'cancel', 'decline'].includes(it)),
          choice,
        ),
      );
  },
);

const anyAction = command(
  'task',
  fc.tuple(die, fc.constantFrom(...Object.keys(taskActions), 'abandon', 'cancel')),
  hasTask,
  ({ tasks }, scene, [index, action]) => actOnTask(pickFrom(tasks, index), scene, () => action),
);

const jump = command(
  'jump',
  fc.tuple(fc.constantFrom(2, 30, 80, 170), fc.boolean()),
  hasTask,
  async (_model, _scene, [hours, runsJobs]) => {
    await market.app.platform.clock.advance(hours);
    if (runsJobs) await runDeadlines();
  },
);

const suspension = command(
  'suspend',
  fc.constant(null),
  hasTask,
  async (_model, { reviewer, store }) => {
    await reviewer.post(`/stores/${store.id}/suspend`, words);
    await reviewer.post(`/stores/${store.id}/reinstate`);
  },
);

const runDeadlines = () =>
  runWhatIsDue(
    market.app,
    market.app.jobs.filter(({ name }) => name.endsWith('deadlines')),
  );

async function checkInvariants() {
  const holders = `(SELECT count(*) FROM task.task WHERE offer_id = offer.id AND status NOT IN ('applied', 'declined', 'abandoned', 'expired', 'cancelled', 'failed'))`;
  expect(await market.sql(`SELECT id FROM task.offer WHERE ${holders} + returned > slots`)).toEqual(
    [],
  );
  expect((await market.admin.get('/ledger/reconciliation')).discrepancies).toEqual([]);
  const moves = await market.sql('SELECT DISTINCT * FROM public.move');
  expect(
    moves.filter(({ subject, was, became }) => !legal[subject][was]?.split(' ').includes(became)),
  ).toEqual([]);
  return moves;
}

it('keeps its promises through random commands and jumps of the clock', async () => {
  await market.sql(`
    CREATE TABLE public.move (subject text, was text, became text);
    CREATE FUNCTION public.note_move() RETURNS trigger LANGUAGE plpgsql AS
      $$ BEGIN INSERT INTO public.move VALUES (TG_TABLE_NAME, OLD.status, NEW.status); RETURN NULL; END $$;
    CREATE TRIGGER note_move AFTER UPDATE ON task.task FOR EACH ROW WHEN (OLD.status <> NEW.status) EXECUTE FUNCTION public.note_move();
    CREATE TRIGGER note_move AFTER UPDATE ON "order"."order" FOR EACH ROW WHEN (OLD.status <> NEW.status) EXECUTE FUNCTION public.note_move()`);
  const [reviewer, judge] = [market.admin, await market.staff('reviewer')];
  const plays = fc.commands(
    [
      placeOrder,
      placeOrder,
      onOrder,
      onOrder,
      rush,
      rush,
      rush,
      goOn,
      goOn,
      goOn,
      goOn,
      goOn,
      anyAction,
      anyAction,
      anyAction,
      jump,
      suspension,
    ],
    { maxCommands: 90, size: 'max' },
  );

  await fc.assert(
    fc.asyncProperty(plays, async (commands) => {
      const merchant = await market.merchant(10_000_000);
      const influencers = await Promise.all([1, 2, 3].map(() => market.influencer()));
      const real = { merchant, influencers, reviewer, judge, store: await market.store(merchant) };
      await fc.asyncModelRun(() => ({ model: { orders: [], tasks: [] }, real }), commands);
      await checkInvariants();

      await market.app.platform.clock.advance(60 * 24);
      await runDeadlines();
      await checkInvariants();
      const tasks = await merchant.all('/tasks');
      const disputes = (order) =>
        tasks.filter(({ orderId, status }) => orderId === order.id && status === 'disputed').length;
      for (const order of (await merchant.all('/orders')).filter(({ paidAt }) => paidAt)) {
        expect(disputes(order) > 0 ? ['closed'] : ['completed', 'rejected', 'cancelled']).toContain(
          order.status,
        );
        expect(await market.escrowOf(order)).toBe(
          disputes(order) * (order.reward.amount + order.fee.amount),
        );
      }
      for (const influencer of influencers) {
        const own = tasks.filter(({ influencerId }) => influencerId === influencer.id);
        const earned = own
          .filter(({ status }) => status === 'completed')
          .reduce((sum, { reward }) => sum + reward.amount, 0);
        expect(await influencer.balance()).toEqual([earned, 0]);
        expect((await influencer.get('/standing')).runningTasks).toBe(
          own.filter(
            ({ status, dispute }) => status === 'disputed' && dispute[0].by === 'influencer',
          ).length,
        );
      }
    }),
    {
      seed: Number(process.env.SEED ?? 20_261_220),
      numRuns: Number(process.env.RUNS ?? 14),
      endOnFailure: true,
    },
  );

  // The play is worth something only if it went everywhere.
  const reached = new Set(
    (await checkInvariants())
      .filter(({ subject }) => subject === 'task')
      .map(({ became }) => became),
  );
  expect(taskStatuses.filter((status) => status !== 'applied' && !reached.has(status))).toEqual([]);
}, 600_000);
