import { codeOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { cny, WEST_LAKE } from './support/marketplace';

const market = useMarketplace({ withWorker: false });

const [evidence, note] = [{ text: '卷帘门关着' }, { note: '已核实' }];
async function kindsToldTo(client) {
  await market.settle();
  return (await client.all('/notifications')).map(({ kind }) => kind);
}

describe('the proof of a channel', () => {
  it('takes a profile from an account that has not proved it, and merchants see it', async () => {
    const squatter = await market.influencer();
    const { merchant, path } = await market.task('claimed', { influencer: squatter });
    const owner = await market.signIn('influencer');
    const claim = { platform: 'douyin', profileUrl: squatter.profileUrl, followers: 20_000 };
    expect(await codeOf(owner.post('/channels', claim))).toBe('profile_taken');

    const { id, proofCode } = await owner.post('/channels', { ...claim, challenge: true });
    expect(await market.admin.get(`/channels/${id}`)).toMatchObject({
      proofCode,
      signals: [{ code: 'challenges_holder' }],
    });
    expect(await codeOf(market.admin.post(`/channels/${id}/approve`))).toBe('proof_required');
    expect((await squatter.get('/channels'))[0].status).toBe('approved');

    await market.admin.post(`/channels/${id}/approve`, { ownershipProven: true });
    await market.settle();
    expect((await squatter.get('/channels'))[0]).toMatchObject({
      status: 'rejected',
      rejection: { reason: 'not_the_owner' },
    });
    expect((await merchant.get(path)).status).toBe('cancelled');
    expect((await merchant.get(`/influencers/${owner.id}`)).channels).toMatchObject([
      { ownershipProven: true },
    ]);
    const stranger = await market.signIn('influencer');
    expect(await codeOf(stranger.post('/channels', { ...claim, challenge: true }))).toBe(
      'profile_taken',
    );
  });

  it('can be given later, while the channel stays in force', async () => {
    const influencer = await market.influencer();
    const channel = `/channels/${influencer.channelId}`;
    await influencer.post(`${channel}/ask-for-proof`);
    await market.task('claimed', { influencer });
    expect(await market.admin.post(`${channel}/approve`, { ownershipProven: true })).toMatchObject({
      status: 'approved',
      ownershipProven: true,
    });
  });
});

describe('a report on the store', () => {
  it('stops the deadline until staff decide, and costs nothing if they uphold it', async () => {
    const { influencer, merchant, path, task } = await market.task('claimed');
    await influencer.post(`${path}/report-store`, evidence);
    await market.advance(10 * 24);
    expect(await market.admin.get('/review-queues/store_reports')).toMatchObject([{ id: task.id }]);
    expect(await kindsToldTo(merchant)).toContain('store_reported');
    expect((await market.admin.post(`${path}/uphold-store-report`, note)).status).toBe('cancelled');
    expect(await kindsToldTo(influencer)).toContain('store_report_upheld');
    expect((await merchant.get(`/influencers/${influencer.id}`)).credit).toBe(100);
  });

  it('lets the task expire after all if they dismiss it', async () => {
    const { influencer, path } = await market.task('claimed');
    await influencer.post(`${path}/report-store`, evidence);
    await market.admin.post(`${path}/dismiss-store-report`, note);
    expect(await kindsToldTo(influencer)).toContain('store_report_dismissed');
    await market.advance(8 * 24);
    expect((await influencer.get(path)).status).toBe('expired');
  });
});

it('refuses a check-in by location where the order asks for the code', async () => {
  const { influencer, path, task } = await market.task('claimed', { checkInByCodeOnly: true });
  expect(task.actions).not.toContain('check_in');
  expect(await codeOf(influencer.post(`${path}/check-in`, { location: WEST_LAKE }))).toBe(
    'action_unavailable',
  );
});

it('tells the influencer of a take-down report, and shows staff the answer', async () => {
  const { influencer, merchant, path } = await market.task('completed');
  await merchant.post(`${path}/report-takedown`, { text: '打不开' });
  expect(await kindsToldTo(influencer)).toContain('takedown_reported');
  await influencer.post(`${path}/answer-takedown`, { text: '还在' });
  expect((await market.admin.get(path)).takedown.answer.text).toBe('还在');
});

it.each([
  ['merchant', 'completed', 10_000],
  ['influencer', 'failed', 0],
])('ends a dispute that the %s concedes as %s', async (side, status, earned) => {
  const scene = await market.task('approved');
  await scene.merchant.post(`${scene.path}/dispute`, evidence);
  const conceded = await scene[side].post(`${scene.path}/concede`);
  expect(conceded.status).toBe(status);
  expect(conceded.dispute.at(-1)).toMatchObject({ by: side, concedes: true });
  await market.settle();
  expect((await scene.merchant.get('/notifications')).map(({ kind }) => kind)).toContain(
    'dispute_conceded',
  );
  expect((await scene.influencer.get('/wallet')).available).toEqual(cny(earned));
});

describe('every admin', () => {
  it('hears of a dispute and a withdrawal once they have waited three days', async () => {
    const { merchant, path } = await market.task('approved');
    await merchant.post(`${path}/dispute`, evidence);
    await market.topUp(merchant, 500);
    await merchant.post('/withdrawals', {
      amount: cny(500),
      payee: { method: 'alipay', name: '王小明', account: 'wang@test.example' },
    });
    const overdue = async () =>
      [...new Set(await kindsToldTo(market.admin))]
        .filter((kind) => kind.endsWith('_overdue'))
        .sort();
    await market.advance(48);
    expect(await overdue()).toEqual([]);
    await market.advance(50);
    expect(await overdue()).toEqual(['disputes_overdue', 'withdrawals_overdue']);
  });

  it('hears of new staff, new roles and a large adjustment, and a reviewer does not', async () => {
    const [colleague, reviewer] = [await market.staff('admin'), await market.staff('reviewer')];
    const finance = await market.staff('reviewer');
    await market.admin.put(`/staff/${finance.id}/roles`, { roles: ['finance'] });
    const { id } = await market.admin.post('/vouchers/adjustments', {
      accountId: (await market.merchant()).id,
      role: 'merchant',
      direction: 'credit',
      amount: cny(1_000_000),
      memo: '补贴',
    });
    await colleague.post(`/vouchers/${id}/approve`);
    expect(await kindsToldTo(colleague)).toEqual(
      expect.arrayContaining(['staff_added', 'staff_roles', 'large_voucher']),
    );
    expect(await kindsToldTo(reviewer)).toEqual([]);
  });
});
