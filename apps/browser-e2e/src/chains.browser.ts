import { aPaidTopUp, aStoreInReview, demoLogin, newCustomer, signIn } from './support/backstage';
import { demo, digits, seesSoon, signedIn, tab } from './support/steps';
import { expect, test } from './support/visitor';

test('a manager runs a campaign that brings a customer, and the owner gets an invoice for it', async ({
  visit,
}) => {
  const staff = await signIn('admin', demoLogin('admin'));
  const [account, star] = [await newCustomer('merchant'), await newCustomer('influencer')];
  for (const { id } of [await aStoreInReview(account), await aStoreInReview(account)])
    await staff.post(`/stores/${id}/approve`);
  await aPaidTopUp(account, 44_000);
  const profileUrl = `https://www.douyin.com/user/MS4wLjABAAAA${digits(9)}`;
  const channel = await star.post('/channels', {
    platform: 'douyin',
    profileUrl,
    followers: 20_000,
  });
  await staff.post(`/channels/${channel.id}/approve`);

  const phone = `139${digits(8)}`;
  const owner = await signedIn(visit, 'merchant', account.phone, '/me');
  await owner.follow(/^Team/);
  await owner.answer('Add a member', { Phone: phone });

  const manager = await signedIn(visit, 'merchant', phone, '/orders/new');
  await manager.sees(/You act for .*, as manager/);
  await manager.page.getByLabel('The same at several stores').check();
  await manager.sees('1 of 2 chosen');
  await manager.click('Choose all');
  await manager.click('Taste our signature dish');
  await manager.page.getByText('More options', { exact: true }).click();
  await manager.click('Add a tier');
  await manager.fill({
    'Slots at each store': '1',
    'Reward per slot': '100',
    'Offer for the influencer’s audience': 'A side dish',
    'Tags to use': '#noodles#lake',
    'From followers': '5万',
    'They get': '200',
  });
  await manager.sees('¥440');
  await manager.sees(/Influencers who qualify: [1-9]/);
  await manager.click('Save and go to payment');
  await manager.sees('#noodles #lake');
  await manager.click('Pay ¥440');
  await manager.sees('Influencers see it as soon as our staff approve it.');

  const [
    {
      orderIds: [offerId],
    },
  ] = await account.get('/campaigns');
  await staff.post(`/orders/${offerId}/approve`);
  await expect(() => star.get(`/offers/${offerId}`)).toPass();
  const { id, checkInCode, customerCode } = await star.post(`/offers/${offerId}/claim`);
  await account.post('/check-ins', { code: checkInCode });
  await star.post(`/tasks/${id}/content`, {
    text: `https://www.douyin.com/video/75918146843${digits(8)}`,
    labelledAsAd: true,
  });
  await staff.post(`/tasks/${id}/approve`);
  await account.post(`/tasks/${id}/accept`);

  const campaignPage = manager.page.url();
  await manager.page.goto('/merchant/till');
  for (const bill of ['8800', '88']) {
    await manager.fill({ 'The code that the customer says': customerCode, 'Their bill': bill });
    await manager.click('Count this customer');
    await manager.sees('Give the customer: A side dish');
    if (bill === '8800') await manager.answer('Undo');
  }
  await manager.page.goto(`${campaignPage}?tab=results`);
  await expect(manager.page.getByRole('row').filter({ hasText: '¥88' })).toContainText(
    /¥110\s*1\s*¥88\s*¥110/,
  );
  await manager.sees(/Order paid/);

  manager.expectFailedRequest(/\/api\/merchant\//);
  await owner.answer('Remove');
  await manager.goTo('Orders');
  await manager.sees(/You are not on this business's team|You are no longer on the team/);
  // As on coming back to the tab, which reads the teams again without waiting for the next poll.
  await manager.page.evaluate(() => window.dispatchEvent(new Event('visibilitychange')));
  await manager.sees(/You are no longer on the team/);
  await manager.sees('No orders.');

  await owner.page.goto('/merchant/wallet?tab=invoices');
  const company = `Lake Noodles ${digits(4)}`;
  await owner.answer('Billing details', { 'Made out to': company, 'Tax id': '91350100M000100Y43' });
  await owner.answer('Ask for an invoice');
  const finance = await demo(visit, 'finance');
  await finance.goTo('Payments');
  await tab(finance, 'Invoices');
  await expect(finance.row(company)).toContainText('¥110');
  await finance.click('Attach the invoice', finance.row(company));
  await finance.fill({ 'Invoice number': `2633${digits(16)}` });
  const buffer = Buffer.from('%PDF-1.7\n%%EOF\n');
  await finance.dialog
    .locator('[type=file]')
    .setInputFiles({ name: 'a.pdf', mimeType: 'application/pdf', buffer });
  await finance.confirm();

  await seesSoon(owner, 'Issued');
  const saved = owner.page.waitForEvent('download');
  await owner.click('↓ PDF');
  expect((await saved).suggestedFilename()).toMatch(/\.pdf$/);
});
