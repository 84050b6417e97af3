// What must hold whatever was played.

/** Written from the rules, not from the code's tables. One step of time may pass several deadlines. */
const legal = {
  task: {
    applied: 'claimed declined abandoned expired cancelled',
    claimed: 'visited abandoned expired cancelled',
    visited: 'draft_submitted submitted abandoned expired cancelled',
    draft_submitted: 'visited expired abandoned cancelled',
    submitted: 'approved completed changes_requested rejected failed cancelled',
    changes_requested: 'submitted abandoned expired cancelled',
    approved: 'completed disputed submitted cancelled',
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

/** Has the database note each change of status, and each payout that leaves when it must not. */
export const watch = (market) =>
  market.sql(`
    CREATE TABLE public.move (subject text, was text, became text);
    CREATE FUNCTION public.note_move() RETURNS trigger LANGUAGE plpgsql AS
      $$ BEGIN INSERT INTO public.move VALUES (TG_TABLE_NAME, OLD.status, NEW.status); RETURN NULL; END $$;
    CREATE TRIGGER note_move AFTER UPDATE ON task.task FOR EACH ROW WHEN (OLD.status <> NEW.status) EXECUTE FUNCTION public.note_move();
    CREATE TRIGGER note_move AFTER UPDATE ON "order"."order" FOR EACH ROW WHEN (OLD.status <> NEW.status) EXECUTE FUNCTION public.note_move();
    CREATE TABLE public.leak (id uuid);
    CREATE FUNCTION public.note_leak() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
      INSERT INTO public.leak SELECT NEW.id
      WHERE EXISTS (SELECT FROM wallet.debt WHERE id = NEW.account_id AND owed > 0)
        OR EXISTS (SELECT FROM account.account WHERE id = NEW.account_id AND status <> 'active');
      RETURN NULL; END $$;
    CREATE TRIGGER note_leak AFTER UPDATE ON wallet.withdrawal FOR EACH ROW
      WHEN (OLD.status <> 'sent' AND NEW.status = 'sent') EXECUTE FUNCTION public.note_leak()`);

export const movesSoFar = (market) => market.sql('SELECT DISTINCT * FROM public.move');

const sum = (amounts) => amounts.reduce((total, { amount }) => total + amount, 0);
/** Lowest first. */
const pricesOf = ({ reward, fee, rewardTiers }) => [{ reward, fee }, ...rewardTiers];
const tasksOf = ({ market, tasks }) =>
  Promise.all(tasks.map(({ id }) => market.admin.get(`/tasks/${id}`)));

/** These hold at any moment, also while events are on their way. */
export async function expectSoundRecords({ market }) {
  const holders = `(SELECT count(*) FROM task.task WHERE offer_id = offer.id AND status NOT IN ('applied', 'declined', 'abandoned', 'expired', 'cancelled', 'failed'))`;
  expect(await market.sql(`SELECT id FROM task.offer WHERE ${holders} + returned > slots`)).toEqual(
    [],
  );
  expect(
    (await movesSoFar(market)).filter(
      ({ subject, was, became }) => !legal[subject][was]?.split(' ').includes(became),
    ),
  ).toEqual([]);

  const partlyPaid = `SELECT campaign_id FROM "order"."order" WHERE campaign_id IS NOT NULL
    GROUP BY 1 HAVING count(paid_at) NOT IN (0, count(*))`;
  const overTheLimit = `SELECT influencer_id FROM task.task JOIN task.offer ON offer.id = offer_id
    WHERE task.status NOT IN ('declined', 'abandoned', 'expired', 'cancelled', 'failed')
    GROUP BY 1, campaign_id HAVING count(*) > min(max_per_influencer)`;
  expect(await market.sql(`${partlyPaid} UNION ALL ${overTheLimit}`)).toEqual([]);

  // A payout can bounce into the wallet of someone who has left. Finance must then have been told.
  const { discrepancies } = await market.admin.get('/ledger/reconciliation');
  const incidents = await market.admin.all('/incidents?status=open');
  const isFlagged = ({ kind, subject }) =>
    kind === 'unreachable_money' &&
    incidents.some((it) => it.kind === kind && subject.endsWith(it.accountId));
  expect(discrepancies.filter((it) => !isFlagged(it))).toEqual([]);
}

/** What a person has, has taken out and has spent is exactly what they put in or earned, plus what they owe. */
export async function expectNoLeak(scene) {
  const { admin } = scene.market;
  const completed = (await tasksOf(scene)).filter(({ status }) => status === 'completed');
  const orders = await admin.all(`/orders?merchantId=${scene.merchant.id}`);
  const priceOf = ({ orderId, reward }) =>
    pricesOf(orders.find(({ id }) => id === orderId)).find(
      (it) => it.reward.amount === reward.amount,
    );
  for (const { id, party, putIn, forfeited } of scene.everyone) {
    const { available, held, owed } = await admin.get(`/accounts/${id}/wallets/${party}`);
    const paidOut = (await admin.all(`/withdrawals?accountId=${id}&status=paid`)).map(
      ({ amount }) => amount,
    );
    const spent =
      party === 'merchant' ? completed.flatMap((task) => [task.reward, priceOf(task).fee]) : [];
    const earned = completed
      .filter(({ influencerId }) => influencerId === id)
      .map(({ reward }) => reward);
    expect([party, sum([available, held, ...paidOut, ...spent]) + forfeited]).toEqual([
      party,
      putIn + sum([...earned, owed]),
    ]);
  }
  expect(await scene.market.sql('SELECT id FROM public.leak')).toEqual([]);
}

/** A task that was cancelled, or was hit by a trouble and then given up or left to expire, has cost nothing. */
export async function expectFairCredit(scene) {
  for (const { id, status, visit } of await tasksOf(scene)) {
    const hit = scene.hit.find((it) => it.id === id && !(it.onlyBeforeVisit && visit));
    if (status !== 'cancelled' && !(hit && ['abandoned', 'expired'].includes(status))) continue;
    const reasons = (
      await scene.market.sql('SELECT reason FROM task.credit_change WHERE task_id = $1', [id])
    ).map(({ reason }) => reason);
    expect([hit?.trouble, reasons]).toEqual([
      hit?.trouble,
      reasons.length > 0 ? expect.arrayContaining(['excused']) : [],
    ]);
    if (hit) scene.seen.add('task ended after a trouble');
  }
}

export async function expectNothingStuck(scene) {
  const { market, merchant, withdrawals } = scene;
  const queued = new Set();
  for (const { queue } of (await market.admin.get('/review-queues')).filter(
    ({ count }) => count > 0,
  ))
    for (const { id } of await market.admin.all(`/review-queues/${queue}`)) queued.add(id);
  const ended = ['completed', 'declined', 'abandoned', 'expired', 'cancelled', 'failed'];
  const waiting = (await tasksOf(scene)).filter(({ status }) => !ended.includes(status));
  expect(waiting.filter(({ id, dueAt }) => !dueAt && !queued.has(id))).toEqual([]);

  // An open order ends at its `claimBy`. A closed one waits only for its tasks.
  const orders = await market.admin.all(`/orders?merchantId=${merchant.id}`);
  for (const { id, status, campaign } of orders) {
    // A campaign waits once, as one of its orders.
    const alike = orders.filter(
      (it) => it.id === id || (campaign && it.campaign?.id === campaign.id),
    );
    if (status === 'in_review') expect(alike.filter((it) => queued.has(it.id))).toHaveLength(1);
    if (status === 'closed') expect(waiting.map(({ orderId }) => orderId)).toContain(id);
  }
  for (const id of withdrawals) {
    const { status, actions } = await market.admin.get(`/withdrawals/${id}`);
    if (['requested', 'approved', 'sent'].includes(status)) expect(actions).not.toEqual([]);
  }
}

/** Long after the play, with everyone reinstated, only disputes are left. */
export async function expectAllSettled(scene) {
  const { market, merchant, influencers } = scene;
  const disputed = (await tasksOf(scene)).filter(({ status }) => status === 'disputed');
  for (const order of (await merchant.all('/orders')).filter(({ paidAt }) => paidAt)) {
    const disputes = disputed.filter(({ orderId }) => orderId === order.id).length;
    expect(disputes > 0 ? ['closed'] : ['completed', 'rejected', 'cancelled']).toContain(
      order.status,
    );
    const { reward, fee } = pricesOf(order).at(-1);
    expect(await market.escrowOf(order)).toBe(disputes * (reward.amount + fee.amount));
  }
  for (const influencer of influencers) {
    const appeals = disputed.filter(
      ({ influencerId, dispute }) =>
        influencerId === influencer.id && dispute[0].by === 'influencer',
    );
    expect((await influencer.get('/standing')).runningTasks).toBe(appeals.length);
  }
}
