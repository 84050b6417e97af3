import sharp from 'sharp';
import { aClaimedTask } from './support/backstage';
import { demo, digits, picture, seesSoon, signInBySms, typed } from './support/steps';
import { expect, phone, test, type Visit } from './support/visitor';

async function onPhone(visit: Visit, client: string, account: { phone: string }, path: string) {
  const visitor = await visit(`/${client}${path}`, phone);
  await signInBySms(visitor, account.phone);
  return visitor;
}

test('the two sides agree a time and write to each other, and a clerk sees the guest first', async ({
  visit,
}) => {
  const visitingHours = [{ days: [1, 2, 3, 4, 5, 6, 7], from: '11:00', to: '12:30' }];
  const scene = await aClaimedTask({ visitingHours, partySize: 2 });
  const path = `/tasks/${scene.task.id}`;
  const influencer = await onPhone(visit, 'influencer', scene.influencer, path);
  const merchant = await onPhone(visit, 'merchant', scene.merchant, '/orders');

  await influencer.sees('0571 8800 1234');
  await influencer.click('Book a time');
  await influencer.page.getByLabel('Day').selectOption({ index: 2 });
  await expect(influencer.dialog.getByLabel('Time').getByRole('option')).toHaveText([
    '11:00',
    '11:30',
    '12:00',
  ]);
  await influencer.confirm();
  await influencer.sees('The store has yet to confirm it.');

  await merchant.goTo('Check-in');
  await merchant.page.getByLabel('The next 7 days').click();
  await merchant.click('Propose another time');
  await merchant.page.getByLabel('Day', { exact: true }).selectOption({ index: 3 });
  await merchant.dialog.getByLabel('Time').selectOption({ label: '19:00' });
  await merchant.confirm();
  await influencer.click('Take that time');
  await influencer.sees(/Agreed: .* 19:00/);

  const question = typed('May I bring a tripod?');
  await influencer.fill({ 'Your message': question });
  await influencer.page.locator('input[aria-label="Attach pictures"]').setInputFiles(picture);
  await expect(influencer.page.getByRole('img', { name: 'Attach pictures' })).toBeVisible();
  await influencer.click('Send');
  await seesSoon(merchant, '1 unread');
  await merchant.page.goto('/merchant/');
  await merchant.follow(/^Unread messages/);
  await merchant.sees(question);
  await merchant.fill({ 'Your message': 'Of course' });
  await merchant.click('Send');
  await influencer.sees('Of course');
  await influencer.audit();
  await merchant.audit();

  await merchant.goTo('Check-in');
  await merchant.fill({ code: scene.task.checkInCode });
  await merchant.click('Look up');
  await merchant.sees('Up to 2, with the influencer');
  await merchant.click('Check in');
  await merchant.sees('is checked in');
  merchant.expectFailedRequest(/check-ins/);
  await merchant.fill({ code: scene.task.checkInCode });
  await merchant.click('Look up');
  await merchant.sees('This code has been used already.');
  await expect(merchant.page.getByText('is checked in')).toBeHidden();
});

test('the check-in code opens without a network, and is gone after signing out', async ({
  visit,
}) => {
  const scene = await aClaimedTask();
  const influencer = await onPhone(visit, 'influencer', scene.influencer, '/me');
  const { page } = influencer;
  const stored = () => page.evaluate(() => JSON.stringify(localStorage));
  await expect.poll(stored).toContain(scene.task.checkInCode);
  await page.evaluate(() => navigator.serviceWorker.ready);

  influencer.expectFailedRequest(/./);
  await page.context().setOffline(true);
  await page.reload();
  await influencer.sees(scene.task.checkInCode.replace(/^\d{4}/, '$& '));
  await expect(page.getByRole('img', { name: 'Check-in QR code' })).toHaveJSProperty(
    'complete',
    true,
  );
  await page.context().setOffline(false);
  await page.reload();
  await influencer.click('Sign out');
  await expect.poll(stored).not.toContain(scene.task.checkInCode);
});

test('the feed filters by city and by platform without an account', async ({ visit }) => {
  const visitor = await visit('/influencer/');
  const cards = visitor.page.locator('.card');
  const without = (text: string) => cards.filter({ hasNotText: text });
  await expect(without('上海').first()).toBeVisible();
  await visitor.answer('All cities', { City: '上海' });
  await expect(without('上海')).toHaveCount(0);
  await expect(without('Douyin').first()).toBeVisible();
  await visitor.page.getByLabel('Platform').selectOption('douyin');
  await expect(without('Douyin')).toHaveCount(0);
  await expect(cards.first()).toContainText('上海');
});

test('a shared offer has a preview and a poster, opens without an account, and is there after signing in', async ({
  visit,
}) => {
  const title = typed('Shared');
  const { order } = await aClaimedTask({ title, slots: 1 });
  const friend = await visit(`/influencer/offers/${order.id}`);
  const { page } = friend;
  await expect(page.locator('meta[property="og:title"]')).toHaveAttribute(
    'content',
    new RegExp(`^${title}`),
  );
  await friend.sees('两碗面');
  await friend.audit();
  await friend.click('Sign in to take part');
  await signInBySms(friend, `139${digits(8)}`);
  await friend.sees('Why you cannot claim this yet');
  await friend.sees(title);

  await friend.click('Share');
  const poster = friend.dialog.getByRole('img');
  await expect(poster).toBeVisible();
  const pixels = await sharp(
    Buffer.from((await poster.getAttribute('src')).split(',')[1], 'base64'),
  )
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const { decodeQR } = await import('qr/decode.js');
  expect(decodeQR({ ...pixels.info, data: pixels.data })).toBe(page.url());
});

test('a form names every empty field, and keeps what was typed through a reload', async ({
  visit,
}) => {
  const merchant = await demo(visit, 'merchant', phone);
  const { page } = merchant;
  await page.goto('/merchant/orders/new');
  await merchant.click('Save and go to payment');
  await expect(page.getByText('Fill this in.')).toHaveCount(3);
  await merchant.fill({ Title: 'Half written' });
  await merchant.click('Add a period');
  await page.reload();
  await expect(page.getByRole('textbox', { name: 'Title' })).toHaveValue('Half written');
  await merchant.sees('Remove this period');
  await merchant.audit();
  await merchant.click('Start again');
  await expect(page.getByRole('textbox', { name: 'Title' })).toHaveValue('');
});

test('the feed keeps its place, and its favourites', async ({ visit }) => {
  const influencer = await demo(visit, 'influencer');
  const { page } = influencer;
  // Not the last, which becomes another card when the next page arrives.
  const card = page.locator('.card').nth(8);
  await card.evaluate((it) => it.scrollIntoView({ block: 'center' }));
  const [place, title] = [await page.evaluate(() => scrollY), await card.locator('h2').innerText()];
  expect(place).toBeGreaterThan(0);
  await card.click();
  await influencer.click('Back');
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(place);

  await card.click();
  await influencer.click('Favourite');
  await expect(page.getByRole('button', { name: 'Favourite', pressed: true })).toBeVisible();
  await influencer.click('Back');
  await page.getByLabel('Show').selectOption('Favourites');
  await expect(page.locator('.card h2')).toHaveText([title]);
});
