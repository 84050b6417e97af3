import {
  approve,
  confirmWithdrawal,
  demo,
  dialled,
  digits,
  newcomer,
  pickUp,
  picture,
  said,
  sendCode,
  tab,
  typed,
} from './support/steps';
import { expect, test, type Visitor } from './support/visitor';

/** Gives the business time that it then is, as it is typed. */
async function letAnHourPass(admin: Visitor) {
  const shown = async () =>
    Date.parse(`${await admin.page.getByRole('heading', { level: 2 }).innerText()} UTC`);
  await admin.goTo('Operations');
  await tab(admin, 'Sandbox clock');
  await admin.fill({ Hours: '1' });
  const before = await shown();
  await admin.click('Move the clock forward');
  await expect.poll(shown).toBeGreaterThanOrEqual(before + 3_600_000);
  return new Date(await shown()).toISOString().slice(0, 16);
}

test('a live stream goes through picking, booking, a draft, a rejection and an appeal', async ({
  visit,
}) => {
  const title = typed('Live from the kitchen');
  const merchant = await demo(visit, 'merchant');
  const reviewer = await demo(visit, 'reviewer');
  await merchant.goTo('Stores');
  await merchant.follow('示例面馆（杭州店）');
  const [lat, lng] = (await merchant.page.getByText('· Amap or Tencent').innerText())
    .split(/[, ]+/)
    .map(Number);
  await merchant.click('New order');
  await merchant.fill({ Title: title, Brief: 'Anything', Slots: '1', 'Reward per slot': '30' });
  for (const name of ['Live stream', 'The merchant picks', 'Have a draft'])
    await merchant.page.getByLabel(name).check();
  await merchant.click('Save and go to payment');
  await merchant.click('Pay ¥33');
  await approve(reviewer, 'Orders', title);

  await merchant.page.reload();
  await merchant.click('Invite influencers');
  await merchant.page.getByRole('searchbox', { name: 'Nickname' }).fill('示例食客');
  await merchant.page.keyboard.press('Enter');
  await merchant.answer('Invite', {}, merchant.row('示例食客'));

  // In Hangzhou, a phone's GPS reads this far from the coordinates on Chinese maps.
  const influencer = await demo(visit, 'influencer', {
    geolocation: { latitude: lat + 0.0023, longitude: lng - 0.0047 },
  });
  await influencer.page.getByLabel('Show').selectOption('Invited');
  await influencer.follow(title);
  await influencer.answer('Apply');
  await merchant.goTo('Tasks');
  await merchant.click('Pick', merchant.row(title));

  await influencer.click('Book a time');
  await influencer.page.getByLabel('Day').selectOption({ index: 2 });
  await influencer.confirm();
  await influencer.sees('Booked for');
  await influencer.click('I am here');
  await influencer.answer('Hand in a draft', { 'Your text': typed('Script') });
  await approve(reviewer, 'Drafts', title);

  const admin = await demo(visit, 'admin');
  const justNow = await letAnHourPass(admin);
  await influencer.click('Hand in the link');
  await influencer.fill({
    Link: `https://live.douyin.com/${digits(11)}`,
    'The stream began': justNow,
  });
  await influencer.dialog.locator('input[type=file]').setInputFiles(picture);
  await expect(influencer.dialog.getByRole('img', { name: 'Screenshot' })).toBeVisible();
  await influencer.page.getByRole('checkbox').check();
  await influencer.confirm();
  await pickUp(reviewer, 'Content', title);
  await reviewer.answer('Reject');

  await influencer.sees('Not labelled as an advertisement');
  await influencer.answer('Appeal', { 'What happened': typed('It was said aloud') });
  await reviewer.page.goto('/admin/queues/disputes');
  const ownReview = reviewer.page.locator('.waiting-item button').filter({ hasText: title });
  await expect(ownReview).toContainText('For a colleague');
  await reviewer.page.waitForLoadState('networkidle');
  await ownReview.click();
  await reviewer.sees('a colleague must decide');
  await reviewer.page.keyboard.press('n');
  await expect(reviewer.page.locator('.case-head').filter({ hasText: title })).toHaveCount(0);
  await pickUp(admin, 'Disputes', title);
  await admin.answer('Pay the influencer', { Note: typed('Fair') });
  await influencer.sees('Done, and settled');
});

test('a merchant claims a listed store, and changing its hours needs no review', async ({
  visit,
}) => {
  const merchant = await newcomer(visit, 'merchant');
  await merchant.goTo('Stores');
  await tab(merchant, 'Claim a listed store');
  const name = await merchant.page.getByRole('cell').first().innerText();
  await merchant.answer('This is mine', { 'How we can tell': typed('The lease') });
  await approve(await demo(visit, 'reviewer'), 'Store claims', name);

  await tab(merchant, 'My stores');
  await expect(async () => {
    await merchant.page.reload();
    await expect(merchant.row(name)).toBeVisible({ timeout: 3000 });
  }).toPass();
  await merchant.follow(name);
  await merchant.click('Edit');
  await merchant.fill({ 'Opening hours': 'Never on Sundays' });
  await merchant.click('Save');
  await merchant.sees('Never on Sundays');
  await expect(merchant.page.getByText('Change in review')).toBeHidden();
});

test('someone signs up by e-mail, binds a phone, resets the password, and leaves', async ({
  visit,
}) => {
  const [email, phone, nickname] = [
    `person${digits(6)}@demo.example`,
    `139${digits(8)}`,
    typed('Mei'),
  ];
  const person = await visit('/influencer/settings');
  await person.page.getByLabel('Sign up').check();
  await person.fill({ 'E-mail': email, Password: 'the first password' });
  await person.audit();
  await person.click('Create account');
  await person.fill({ Nickname: nickname, City: typed('杭州') });
  await person.click('Save');
  await said(person, 'Saved');
  await person.click('Bind a phone');
  await person.fill({ 'New phone': phone });
  await sendCode(person);
  await person.confirm();
  await person.sees(dialled(phone));
  await person.answer('Sign out everywhere');

  await person.page.getByLabel('By password').check();
  await person.click('Reset password');
  await person.fill({ Phone: phone, 'New password': 'the second password' });
  await sendCode(person);
  await person.confirm();
  await person.fill({ 'E-mail': email, Password: 'the second password' });
  await person.click('Sign in');
  await expect(person.page.getByLabel('Nickname')).toHaveValue(nickname);

  const saving = person.page.waitForEvent('download');
  await person.click('Download');
  expect((await (await (await saving).createReadStream()).toArray()).join('')).toContain(email);
  await person.answer('Delete account');
  await expect(person.page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
});

test('a bank transfer takes two members of staff, and a merchant takes a withdrawal back', async ({
  visit,
}) => {
  const merchant = await newcomer(visit, 'merchant');
  const finance = await demo(visit, 'finance');
  await finance.goTo('Accounts');
  await finance.page.locator('.toolbar').getByRole('searchbox').fill(merchant.phone);
  await finance.page.keyboard.press('Enter');
  await finance.row(dialled(merchant.phone)).getByRole('link').click();
  await tab(finance, 'Wallet');
  const reason = typed('Wired');
  await finance.answer('Enter a bank transfer', {
    Amount: '1,234.56',
    reference: `R${digits(9)}`,
    Reason: reason,
  });

  const admin = await demo(visit, 'admin');
  await admin.goTo('Payments');
  await tab(admin, 'Transfers and adjustments');
  await admin.answer('Approve', {}, admin.row(reason));

  await merchant.goTo('Wallet');
  await merchant.sees('+¥1,234.56');
  await merchant.click('Withdraw');
  await confirmWithdrawal(merchant, {
    Amount: '34.56',
    holder: 'Han Mei',
    number: '6222021234567890128',
  });
  await merchant.sees(/^¥1,200$/);
  await tab(merchant, 'Withdrawals');
  await merchant.click('Take back');
  await merchant.sees(/^¥1,234.56$/);
});

test('an admin runs a nightly job again, and opens the queue dashboard', async ({ visit }) => {
  const admin = await demo(visit, 'admin');
  await admin.goTo('Operations');
  await admin.click('Run again');
  await said(admin, 'It has run again');
  await admin.click('Queue dashboard');
  await admin.sees('notification');
});
