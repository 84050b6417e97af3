import { codeOf, race, refusalOf } from './support/client';
import { uploadImage } from './support/images';
import { useMarketplace } from './support/in-process';
import { holdLock, untilSomeoneWaits } from './support/locks';
import { cny, newPhone, newPost } from './support/marketplace';

const market = useMarketplace({ withWorker: false });

const submit = ({ influencer, path }, text = newPost(), more = {}) =>
  influencer.post(`${path}/content`, { text, labelledAsAd: true, ...more });
const evidence = { text: '见截图' };
const creditOf = async ({ influencer }) => (await influencer.get('/standing')).credit;

describe('the visit', () => {
  it('takes a code once, from the owner or a clerk and from nobody else', async () => {
    const { merchant, influencer, store, task, path } = await market.task('claimed');
    const phone = newPhone();
    await merchant.post(`/stores/${store.id}/clerks`, { phone });
    const clerk = await market.signIn('merchant', phone);
    expect((await merchant.get(path)).checkInCode).toBeNull();
    expect((await influencer.get(`${path}/check-in-qr`)).toString()).toContain('<svg');
    expect(
      await codeOf((await market.merchant()).post('/check-ins', { code: task.checkInCode })),
    ).toBe('unknown_check_in_code');

    const code = `${task.checkInCode.slice(0, 4)} ${task.checkInCode.slice(4)}`;
    expect(await clerk.post('/check-ins', { code })).toMatchObject({
      status: 'visited',
      visit: { method: 'code' },
    });
    expect(await refusalOf(merchant.post('/check-ins', { code }))).toMatchObject({
      status: 409,
      currentStatus: 'visited',
    });
    expect(await clerk.get('/workplaces')).toMatchObject([{ id: store.id }]);
    expect(await codeOf(clerk.get(path))).toBe('not_found');
    expect(await codeOf(clerk.get(`/stores/${store.id}`))).toBe('not_found');
  });
});

describe('content', () => {
  it('pays for one task, however its link is spelled', async () => {
    const [first, second] = [await market.task('visited'), await market.task('visited')];
    const outcome = await race([
      submit(first, 'https://www.douyin.com/video/7591814684395900001'),
      submit(second, '看 m.douyin.com/share/video/7591814684395900001/?x=1 哦'),
    ]);
    expect(outcome).toEqual({ ok: 1, content_already_used: 1 });
  });

  it('waits for an approved draft where the order asks for one', async () => {
    const scene = await market.task('visited', { draftReview: true });
    const { influencer, merchant, path } = scene;
    expect(await codeOf(submit(scene))).toBe('action_unavailable');
    const imageIds = [await uploadImage(influencer, 'evidence')];

    await influencer.post(`${path}/draft`, { text: '初稿', imageIds });
    expect((await merchant.get(`${path}/images/${imageIds[0]}`)).length).toBeGreaterThan(0);
    expect(
      await market.admin.post(`${path}/request-draft-changes`, { reason: 'off_brief' }),
    ).toMatchObject({ status: 'visited', rejection: { reason: 'off_brief' } });
    await influencer.post(`${path}/draft`, { text: '二稿' });
    await market.admin.post(`${path}/approve-draft`);

    expect((await influencer.get(path)).actions).toEqual(['submit_content', 'abandon']);
    expect((await submit(scene)).status).toBe('submitted');
  });

  it('is a room, a start time and a screenshot for a live stream, and one broadcast pays once', async () => {
    const influencer = await market.influencer();
    const [first, second] = [
      await market.task('visited', { influencer, contentType: 'live' }),
      await market.task('visited', { influencer, contentType: 'live' }),
    ];
    const room = 'https://live.douyin.com/441873031154';
    const live = {
      startedAt: await market.inDays(0),
      screenshotId: await uploadImage(influencer, 'evidence'),
    };
    expect(await codeOf(submit(first, room))).toBe('invalid_live_stream');

    expect((await submit(first, room, { live })).content).toMatchObject({ live, keepUntil: null });
    expect(await codeOf(submit(second, room, { live }))).toBe('content_already_used');
    await market.advance(24);
    expect(
      (await submit(second, room, { live: { ...live, startedAt: await market.inDays(0) } })).status,
    ).toBe('submitted');
  });
});

describe('a decision', () => {
  it('is made once when two reviewers make it at once', async () => {
    const reviewers = [await market.staff('reviewer'), await market.staff('reviewer')];
    const { path, task } = await market.task('submitted');

    const outcome = await race([
      reviewers[0].post(`${path}/approve`),
      reviewers[1].post(`${path}/reject`, { reason: 'other' }),
    ]);

    expect(outcome).toEqual({ ok: 1, illegal_transition: 1 });
    const types = (await market.admin.get(`/timelines/${task.id}`)).map(({ type }) => type);
    expect(
      types.filter((type) => type === 'task.approved' || type === 'task.rejected'),
    ).toHaveLength(1);
  });

  it('pays one reward when acceptance races the automatic completion', async () => {
    const { merchant, influencer, path, task } = await market.task('approved');
    await market.settle();
    // Both are stopped at the task's row, and then let go together.
    const release = await holdLock(market, 'SELECT FROM task.task WHERE id = $1 FOR UPDATE', [
      task.id,
    ]);
    const racing = race([merchant.post(`${path}/accept`), market.advance(73)]);
    await untilSomeoneWaits(market, 2);
    await release();
    await racing;
    await market.settle();

    expect((await influencer.get(path)).status).toBe('completed');
    expect(await influencer.get('/wallet/entries')).toMatchObject([
      { kind: 'slot_settlement', amount: cny(10_000), taskId: task.id },
    ]);
    expect(await influencer.get('/standing')).toMatchObject({ completedTasks: 1, runningTasks: 0 });
  });
});

describe('a dispute', () => {
  let colleague;
  beforeAll(async () => (colleague = await market.staff('reviewer')));

  it('stops the clock, hears both sides, and is ended by someone other than the reviewer', async () => {
    const scene = await market.task('approved');
    const { merchant, influencer, path } = scene;
    await merchant.post(`${path}/dispute`, evidence);
    await influencer.post(`${path}/give-evidence`, { text: '内容符合要求' });
    await market.advance(30 * 24);
    expect(await merchant.get(path)).toMatchObject({
      status: 'disputed',
      dueAt: null,
      dispute: [{ by: 'merchant' }, { by: 'influencer' }],
    });
    expect(await influencer.balance()).toEqual([0, 0]);

    const decision = { outcome: 'failed', note: '未拍门头' };
    expect(await codeOf(market.admin.post(`${path}/resolve`, decision))).toBe('action_unavailable');
    expect(await colleague.post(`${path}/resolve`, decision)).toMatchObject({
      status: 'failed',
      endNote: '未拍门头',
    });
    await market.settle();

    expect(await influencer.get('/standing')).toMatchObject({ credit: 90, runningTasks: 0 });
    expect((await merchant.get(`/orders/${scene.order.id}/progress`)).slotsLeft).toBe(3);
  });

  it('pays the reward when an appeal succeeds', async () => {
    const { influencer, path } = await market.task('rejected');
    expect((await influencer.post(`${path}/appeal`, evidence)).status).toBe('disputed');
    await colleague.post(`${path}/resolve`, { outcome: 'completed', note: '申诉成立' });
    await market.settle();
    expect(await influencer.balance()).toEqual([10_000, 0]);
    expect(await influencer.get('/standing')).toMatchObject({ credit: 100, runningTasks: 0 });
  });
});

describe('after completion', () => {
  it('each side rates the other once', async () => {
    const { merchant, influencer, order, path } = await market.task('completed');
    await merchant.post(`${path}/rate`, { stars: 4, comment: '拍得好' });
    await influencer.post(`${path}/rate`, { stars: 2 });
    expect(await codeOf(merchant.post(`${path}/rate`, { stars: 5 }))).toBe('action_unavailable');
    await market.settle();
    expect((await merchant.get(`/influencers/${influencer.id}`)).rating).toEqual({
      average: 4,
      count: 1,
    });
    expect((await influencer.get(`/offers/${order.id}`)).merchantRating).toEqual({
      average: 2,
      count: 1,
    });
  });

  it('the merchant sees the latest results and the cost per thousand views', async () => {
    const { merchant, influencer, order, path } = await market.task('completed');
    await influencer.post(`${path}/report-results`, { views: 9000, likes: 50 });
    await influencer.post(`${path}/report-results`, {
      views: 5500,
      likes: 70,
      comments: 3,
      shares: 1,
    });
    await market.settle();
    const figures = {
      selfReported: { views: 5500, likes: 70, comments: 3, shares: 1 },
      costPerThousandViews: cny(2000),
    };
    expect(await merchant.get(`/orders/${order.id}/progress`)).toMatchObject(figures);
    expect((await merchant.get('/reports/summary')).totals).toMatchObject(figures);
  });

  it('a confirmed take-down costs 25 credit and claws nothing back, and an admin can reverse it once', async () => {
    const scene = await market.task('completed');
    const { merchant, influencer, path } = scene;
    await merchant.post(`${path}/report-takedown`, evidence);
    await market.admin.post(`${path}/dismiss-takedown`);
    await merchant.post(`${path}/report-takedown`, evidence);
    await market.admin.post(`${path}/confirm-takedown`, { note: '链接已失效' });
    expect(await codeOf(merchant.post(`${path}/report-takedown`, evidence))).toBe(
      'action_unavailable',
    );
    await market.settle();
    expect([await creditOf(scene), await influencer.balance()]).toEqual([75, [10_000, 0]]);

    const [change] = await market.admin.get(`/accounts/${influencer.id}/credit-changes`);
    expect(change).toMatchObject({ reason: 'taken_down', points: -25, actions: ['reverse'] });
    const reverse = () =>
      market.admin.post(`/credit-changes/${change.id}/reverse`, { note: '误判' });
    expect(await race([reverse(), reverse()])).toEqual({ ok: 1, not_reversible: 1 });
    expect(
      (await influencer.get('/credit-changes')).map(({ reason, creditAfter }) => [
        reason,
        creditAfter,
      ]),
    ).toEqual([
      ['reversal', 100],
      ['taken_down', 75],
      ['completed', 100],
    ]);
  });
});
