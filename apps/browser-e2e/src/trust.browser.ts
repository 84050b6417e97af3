import { aClaimedTask, aVisitedTask } from './support/backstage';
import { demo, digits, newcomer, pickUp, seesSoon, signedIn, typed } from './support/steps';
import { expect, test } from './support/visitor';

test('the owner of a profile proves it, and takes it from whoever listed it', async ({ visit }) => {
  const { channel } = await aClaimedTask();
  const owner = await newcomer(visit, 'influencer');
  await owner.page.goto('/influencer/channels');
  await owner.click('Add a channel');
  await owner.fill({ 'Link to your profile': channel.profileUrl, Followers: '20000' });
  owner.expectFailedRequest(/409.*channels/);
  await owner.dialog.getByRole('button', { name: 'Confirm' }).click();
  await owner.dialog.getByLabel('It is mine, and I will prove it').check();
  await owner.confirm();
  const code = (await owner.page.getByText(/Your code: /).innerText()).split(' ').at(-1);

  const staff = await demo(visit, 'reviewer');
  await pickUp(staff, 'Channels');
  await staff.sees('Another account has this profile');
  await staff.sees(`Look for ${code} in the bio`);
  await staff.answer(/^Approve as verified/);
  await seesSoon(owner, 'Verified');
});

test('an influencer reports a shut store, and staff cancel the task at no cost', async ({
  visit,
}) => {
  const { influencer, task, title } = await aClaimedTask();
  const guest = await signedIn(visit, 'influencer', influencer.phone, `/tasks/${task.id}`);
  const report = typed('The shutters were down');
  await guest.answer('Shut, or turned away?', { 'What happened': report });
  await guest.sees('The deadline has stopped');

  const staff = await demo(visit, 'reviewer');
  await pickUp(staff, 'Reports on stores', title);
  await staff.sees(report);
  await staff.answer(/^Uphold the report/, { Note: typed('We called them') });
  await seesSoon(guest, 'Our staff cancelled it, at no cost to you');
});

test('an old post is marked in the queue, and left out of "Select all"', async ({ visit }) => {
  const { influencer, task, title } = await aVisitedTask();
  const text = `${typed('My post')} https://www.douyin.com/video/67000000000${digits(8)}`;
  await influencer.post(`/tasks/${task.id}/content`, { text, labelledAsAd: true });

  const staff = await demo(visit, 'reviewer');
  await pickUp(staff, 'Content', title);
  await staff.sees('older than the claim');
  await staff.sees(text);
  const items = staff.page.locator('.waiting-item');
  await staff.page.getByLabel('Select all').click();
  await expect(items.filter({ hasText: title }).getByRole('checkbox')).not.toBeChecked();
  await expect(
    items.filter({ hasNotText: 'Second look' }).getByRole('checkbox', { checked: true }),
  ).not.toHaveCount(0);
  await staff.page.getByLabel('Only those to take a second look at').check();
  await expect(items.filter({ hasText: title })).toContainText('Second look');
  await expect(items.filter({ hasNotText: 'Second look' })).toHaveCount(0);

  const filter = staff.page.getByLabel('Only those to take a second look at');
  await filter.uncheck();
  await items.filter({ hasNotText: 'Second look' }).first().getByRole('button').click();
  await expect(staff.page.getByText('older than the claim')).toHaveCount(0);
  await filter.check();
  await staff.sees('Choose one from the list.');
  await staff.click(/^Take the next/);
  await staff.sees('Take a second look');
});

test('a merchant is warned of a listed word while typing, and concedes a dispute', async ({
  visit,
}) => {
  const { admin, merchant, influencer, task } = await aVisitedTask();
  await influencer.post(`/tasks/${task.id}/content`, {
    text: `https://www.douyin.com/video/75918146843${digits(8)}`,
    labelledAsAd: true,
  });
  await admin.post(`/tasks/${task.id}/approve`);
  await merchant.post(`/tasks/${task.id}/dispute`, { text: '没拍门头' });

  const shop = await signedIn(visit, 'merchant', merchant.phone, '/orders/new');
  await shop.fill({ Brief: '好 評 返 現' });
  await shop.sees('You cannot ask or pay for praise.');
  await shop.page.goto(`/merchant/tasks/${task.id}`);
  await shop.answer('Concede');
  await shop.sees('Completed');
});
