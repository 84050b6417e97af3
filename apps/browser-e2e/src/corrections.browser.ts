import {
  confirmWithdrawal,
  demo,
  digits,
  newcomer,
  pickUp,
  said,
  sendCode,
  tab,
  typed,
} from './support/steps';
import { expect, test, type Visitor } from './support/visitor';

const offers = (visitor: Visitor, name: string) =>
  expect(visitor.page.getByRole('button', { name, exact: true }).first()).toBeVisible();
const openFirstRow = (visitor: Visitor) =>
  visitor.page.locator('main tbody a[href^="/"]').first().click();

test('a reviewer asks for changes, and confirms a take-down whose penalty an admin reverses', async ({
  visit,
}) => {
  const admin = await demo(visit, 'admin');
  const note = typed('Show the sign');
  await pickUp(admin, 'Content');
  const taskId = new URL(admin.page.url()).searchParams.get('item');
  await admin.answer('Ask for changes', { 'Note to them': note });
  await admin.page.goto(`/admin/tasks/${taskId}`);
  await admin.sees(note);
  await admin.answer('Cancel the task', { Note: typed('The store is shut') });
  await admin.sees(/^Cancelled$/);

  await pickUp(admin, 'Take-downs');
  const influencer = await admin.page
    .locator('main a[href^="/admin/accounts/"]')
    .first()
    .getAttribute('href');
  await admin.answer('Confirm the take-down');
  await expect(async () => {
    await admin.page.goto(`${influencer}?tab=credit`);
    await expect(admin.page.getByText(/[-−]25/)).toBeVisible({ timeout: 3000 });
  }).toPass();
  await admin.answer('Reverse', { Note: typed('It was only hidden') });
  await admin.sees('+25');
});

test('a merchant blocks an influencer, and lifts the block', async ({ visit }) => {
  const merchant = await newcomer(visit, 'merchant');
  await merchant.goTo('Influencers');
  await openFirstRow(merchant);
  await merchant.answer('Block');
  await merchant.goTo('Influencers');
  await tab(merchant, 'Blocked');
  await merchant.click('Unblock');
  await merchant.sees('You have blocked nobody.');
});

test('a merchant changes payee and phone, and an admin suspends and reinstates them', async ({
  visit,
}) => {
  const merchant = await demo(visit, 'merchant');
  await merchant.goTo('Wallet');
  await merchant.click('Withdraw');
  await confirmWithdrawal(merchant, {
    Amount: '1',
    holder: 'Han Mei',
    number: '6222021234567890128',
  });
  await merchant.click('Change payee');
  await merchant.fill({ holder: 'Li Lei', number: '6222021234567897777' });
  await sendCode(merchant);
  await merchant.confirm();
  await merchant.sees(/\*7777/);

  const mover = await newcomer(visit, 'merchant');
  const phone = `139${digits(8)}`;
  await mover.page.goto('/merchant/me');
  await mover.click('Change phone');
  await sendCode(mover, 'first');
  await mover.fill({ 'New phone': phone });
  await sendCode(mover);
  await mover.confirm();
  await said(mover, 'Phone saved');

  const admin = await demo(visit, 'admin');
  for (const list of [`accounts?q=${phone}`, 'stores?status=approved']) {
    await admin.page.goto(`/admin/${list}`);
    await openFirstRow(admin);
    await admin.answer('Suspend', { Note: typed('Under investigation') });
    await admin.click('Reinstate');
    await offers(admin, 'Suspend');
  }
});

test('an admin gives a colleague a territory', async ({ visit }) => {
  const admin = await demo(visit, 'admin');
  await admin.goTo('Staff');
  await admin.answer(
    'Territory',
    { 'Area codes': '0755', Cities: '深圳' },
    admin.row('finance@demo.example'),
  );
  await tab(admin, 'Field reps');
  await expect(admin.row('0755')).toContainText('深圳');
});
