import { Email, Password } from '@tandian/account';
import { codeOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { ADMIN, cny, newProfile } from './support/marketplace';

const market = useMarketplace({ withWorker: false, environment: { TANDIAN_SAFEGUARDS: 'on' } });

const bank = (account) => ({ method: 'bank', name: '王小明', account });

it('approves no channel without proof, and no flagged content by time-out', async () => {
  const influencer = await market.signIn('influencer');
  const { id } = await influencer.post('/channels', {
    platform: 'douyin',
    profileUrl: newProfile(),
    followers: 5000,
  });
  expect(await codeOf(market.admin.post(`/channels/${id}/approve`))).toBe('proof_required');
  expect(await market.admin.post('/channels/approve', { ids: [id] })).toMatchObject([
    { code: 'proof_required' },
  ]);
  await market.admin.post(`/channels/${id}/approve`, { ownershipProven: true });

  const { path } = await market.task('visited', { influencer });
  await influencer.post(`${path}/content`, {
    text: 'https://www.douyin.com/video/6700000000000000001',
    labelledAsAd: true,
  });
  await market.advance(10 * 24);
  expect(await market.admin.get(path)).toMatchObject({ status: 'submitted', dueAt: null });
  expect((await market.admin.post(`${path}/reject`, { reason: 'off_brief' })).status).toBe(
    'rejected',
  );
});

it('holds payouts for 48 hours after a change of payee', async () => {
  const merchant = await market.merchant(5000);
  const withdraw = (payee) => merchant.post('/withdrawals', { amount: cny(500), payee });
  expect((await withdraw(bank('62220202001122'))).heldBy).toBeNull();
  await market.advance(1);
  await merchant.put('/wallet/payee', {
    payee: bank('62220202003344'),
    code: await market.codeFor(merchant.phone, 'change_payee'),
  });
  const { id } = await withdraw();
  await market.advance(47);
  expect(await codeOf(market.admin.post(`/withdrawals/${id}/approve`))).toBe('payout_held');
  await market.advance(1);
  expect((await market.admin.post(`/withdrawals/${id}/approve`)).status).toBe('approved');
});

it('lets no admin create the second person, for a payout, a bounce or an adjustment', async () => {
  const puppet = await market.staff('finance');
  const login = { email: 'second@test.example', password: ADMIN.password };
  await market.app.account.createStaff({
    email: Email.parse(login.email),
    password: Password.parse(login.password),
    roles: ['finance'],
    nickname: null,
  });
  const colleague = market.anonymous.admin.as(
    await market.anonymous.admin.post('/sessions', login),
  );
  const merchant = await market.merchant(1_000_000);
  const { id } = await merchant.post('/withdrawals', {
    amount: cny(1_000_000),
    payee: bank('62220202005566'),
  });

  async function takesTwo(path, body) {
    expect((await market.admin.post(path, body)).awaitsSecondPerson).toBe(true);
    expect(await codeOf(market.admin.post(path, body))).toBe('second_person_required');
    expect(await codeOf(puppet.post(path, body))).toBe('not_independent');
    return (await colleague.post(path, body)).status;
  }
  expect(await takesTwo(`/withdrawals/${id}/approve`)).toBe('approved');
  await market.admin.post('/payout-batches');
  await market.admin.post(`/withdrawals/${id}/mark-paid`);
  expect(await takesTwo(`/withdrawals/${id}/mark-failed`, { note: '退票' })).toBe('failed');

  const voucher = await market.admin.post('/vouchers/adjustments', {
    accountId: merchant.id,
    role: 'merchant',
    direction: 'credit',
    amount: cny(1_000_000),
    memo: '补贴',
  });
  expect(await codeOf(puppet.post(`/vouchers/${voucher.id}/approve`))).toBe('not_independent');
  expect((await colleague.post(`/vouchers/${voucher.id}/approve`)).status).toBe('approved');
});
