import { aVisitedTask } from './support/backstage';
import { demo, digits, pickUp, seesSoon, signedIn, typed } from './support/steps';
import { expect, test } from './support/visitor';

test('a suspended merchant reads why, and staff pay the influencer in their place', async ({
  visit,
}) => {
  const { admin, merchant, influencer, task, title } = await aVisitedTask();
  await influencer.post(`/tasks/${task.id}/content`, {
    text: `https://www.douyin.com/video/75918146843${digits(8)}`,
    labelledAsAd: true,
  });
  await admin.post(`/tasks/${task.id}/approve`);

  const staff = await demo(visit, 'admin');
  const reason = typed('Stolen card');
  await staff.page.goto(`/admin/accounts/${merchant.id}`);
  await staff.answer('Suspend', { Note: reason });

  const shop = await visit('/merchant/');
  shop.expectFailedRequest(/403.*sessions/);
  await shop.fill({ Phone: merchant.phone });
  await shop.click('Send code');
  await shop.sees('the code is filled in');
  await shop.click('Sign in');
  await shop.sees(reason);
  await shop.audit();

  const guest = await signedIn(visit, 'influencer', influencer.phone, `/tasks/${task.id}`);
  await seesSoon(guest, 'The deadline has stopped');

  await pickUp(staff, 'Tasks of suspended accounts', title);
  await staff.answer('Accept for the merchant');
  await seesSoon(guest, 'Completed');
});

test('an influencer whose store closes gives up for free, and staff revoke their channel', async ({
  visit,
}) => {
  const { merchant, influencer, store, channel, task } = await aVisitedTask();
  const guest = await signedIn(visit, 'influencer', influencer.phone, `/tasks/${task.id}`);
  await merchant.post(`/stores/${store.id}/close`);
  await seesSoon(guest, 'The store has closed');
  await guest.click(/^Give up|^Abandon/);
  await expect(guest.dialog).toContainText('It costs no credit.');
  await guest.confirm();
  await guest.sees('This task cost the influencer no credit.');

  const staff = await demo(visit, 'reviewer');
  const reason = typed('Someone else’s profile');
  await staff.page.goto(`/admin/channels/${channel.id}`);
  await staff.answer('Revoke', { Note: reason });
  await guest.page.goto('/influencer/channels');
  await guest.sees(reason);
  await guest.audit();
});
