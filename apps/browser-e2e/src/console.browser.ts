import { aClaimedTask, aVisitedTask } from './support/backstage';
import { confirmWithdrawal, demo, digits, said, signInBySms, tab, typed } from './support/steps';
import { expect, phone, test, type Visitor } from './support/visitor';

const cny = (amount: number) => ({ amount, currency: 'CNY' });
const numberOf = ({ id }: { id: string }) => id.slice(-8).toUpperCase();

async function find(staff: Visitor, words: string) {
  await staff.page.getByRole('searchbox', { name: 'Phone, name or record number' }).fill(words);
  await staff.click('Find');
}

async function anApprovedTask() {
  const scene = await aVisitedTask();
  const path = `/tasks/${scene.task.id}`;
  const text = `https://www.douyin.com/video/75918146843${digits(8)}`;
  await scene.influencer.post(`${path}/content`, { text, labelledAsAd: true });
  await scene.admin.post(`${path}/approve`);
  return { ...scene, path };
}

test('support finds a caller by phone, and sees where their reward is', async ({ visit }) => {
  const { admin, influencer, task, store } = await anApprovedTask();
  const login = { email: `support${digits(6)}@demo.example`, password: 'a long enough password' };
  await admin.post('/staff', { ...login, roles: ['support'] });
  const support = await visit('/admin/');
  await support.fill({ 'E-mail': login.email, Password: login.password });
  await support.click('Sign in');
  await expect(support.page.getByRole('heading', { name: 'Search' })).toBeVisible();
  await expect(support.page.getByRole('navigation')).not.toContainText(/Queues|Payments|Reports/);

  await find(support, influencer.phone.slice(-11));
  await support.follow('Where the money is');
  await support.sees('It is paid when the merchant accepts');
  await expect(support.page.locator('.figures')).toContainText('Approved, not yet paid¥100');
  await support.audit();

  await find(support, numberOf(task).toLowerCase());
  await support.sees(store.name);
  await support.follow(task.title);
  await expect(support.page.locator('.case-head')).toContainText(numberOf(task));
  await expect(support.page.locator('.case-head').getByRole('button')).toHaveCount(0);
});

test('an influencer on a small phone sees a waiting reward, and confirms a withdrawal', async ({
  visit,
}) => {
  const { merchant, influencer: account, store, path } = await anApprovedTask();
  const influencer = await visit('/influencer/wallet');
  await signInBySms(influencer, account.phone);
  await influencer.page.setViewportSize({ ...phone.viewport, width: 360 });
  await expect(influencer.page.locator('.balance')).toContainText('Approved, not yet paid¥100');
  await merchant.post(`${path}/accept`);
  await expect(async () => {
    await influencer.page.reload();
    await expect(influencer.page.getByText(store.name)).toBeVisible({ timeout: 3000 });
  }).toPass();

  await influencer.click('Withdraw');
  const amount = influencer.page.getByRole('textbox', { name: 'Amount' });
  expect((await amount.boundingBox()).width).toBeGreaterThan(240);
  await confirmWithdrawal(influencer, {
    Amount: '60',
    holder: 'Li Lei',
    number: '6222021234567890128',
  });
  await said(influencer, 'Withdrawal requested');
  await influencer.click('Withdrawals');
  await influencer.sees('Expected by');
});

test('finance approves withdrawals together, and marks their batch as paid', async ({ visit }) => {
  const { admin, merchant } = await aClaimedTask();
  const topUp = await merchant.post('/top-ups', { amount: cny(900_000) });
  await merchant.post(`/sandbox/top-ups/${topUp.id}/pay`);
  const payee = { method: 'bank', name: 'Han Mei', account: '6222020200112233446' };
  const withdraw = (amount: number) =>
    merchant.post('/withdrawals', { amount: cny(amount), payee });
  // A payee who has been paid once raises no signal. This batch also takes whatever else was approved.
  const first = await withdraw(100);
  await admin.post(`/withdrawals/${first.id}/approve`);
  await admin.post('/payout-batches');
  await admin.post(`/withdrawals/${first.id}/mark-paid`);
  for (const amount of [1100, 2200]) await withdraw(amount);
  const large = await withdraw(800_000);

  const finance = await demo(visit, 'finance');
  await finance.page.goto(`/admin/payments?accountId=${merchant.id}`);
  await finance.page.getByRole('checkbox', { name: 'Select all' }).check();
  await expect(finance.page.getByRole('checkbox', { name: numberOf(large) })).not.toBeChecked();
  await finance.answer('Approve (2)');
  await finance.sees('Approved: 2 for ¥33');

  await tab(finance, 'Payout batches');
  await finance.click('Make a batch');
  await finance.answer('Mark all as paid', { Total: '33' }, finance.row('¥33'));
  await finance.sees('Marked as paid: 2 for ¥33');
  await expect(finance.row('¥33')).toContainText('Settled');
  await finance.audit();
});

test('a reviewer sees which of a store’s details are to change', async ({ visit }) => {
  const { merchant, store } = await aClaimedTask();
  const name = typed('New name');
  await merchant.patch(`/stores/${store.id}`, { name });
  const reviewer = await demo(visit, 'reviewer');
  await find(reviewer, numberOf(store));
  await reviewer.follow(store.name);
  await expect(reviewer.page.locator('.change del')).toHaveText([store.name]);
  await expect(reviewer.page.locator('.change ins')).toHaveText([name]);
  await reviewer.audit();
});
