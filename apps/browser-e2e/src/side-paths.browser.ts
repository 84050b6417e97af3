import { readFile } from 'node:fs/promises';
import { TOTP } from 'otpauth';
import {
  approve,
  demo,
  digits,
  enterStore,
  newcomer,
  pickUp,
  picture,
  said,
  signInBySms,
  typed,
} from './support/steps';
import { expect, inHangzhou, phone, test } from './support/visitor';

test('a store is rejected by keyboard, corrected, resubmitted, and then transferred', async ({
  visit,
}) => {
  const name = typed('Tea house');
  const owner = await newcomer(visit, 'merchant');
  const reviewer = await demo(visit, 'reviewer');
  await enterStore(owner, name);

  await test.step('rejection and resubmission', async () => {
    await pickUp(reviewer, 'Stores', name);
    await reviewer.page.keyboard.press('r');
    await expect(reviewer.dialog).toBeVisible();
    await expect(reviewer.dialog.getByRole('radio').first()).toBeFocused();
    await reviewer.page.keyboard.press('3');
    await expect(reviewer.dialog.getByRole('textbox')).toHaveValue(
      /coordinates are not at this address/,
    );
    await reviewer.page.keyboard.press('Control+Enter');
    await said(reviewer, 'Rejected');

    await owner.page.reload();
    await owner.sees('The location is wrong');
    await owner.click('Edit');
    await owner.fill({ Latitude: '30.26' });
    await owner.click('Save and resubmit');
    await owner.sees('In review');
    await owner.sees('30.26000');
    await approve(reviewer, 'Stores', name);
  });

  await test.step('transfer', async () => {
    const buyer = await newcomer(visit, 'merchant');
    await owner.page.reload();
    await owner.answer('Transfer', { phone: buyer.phone });
    await owner.sees('Offered');
    await buyer.page.reload();
    await buyer.follow('Stores offered to you');
    await buyer.click('Accept');
    await buyer.sees('In review');
    await approve(reviewer, 'Store transfers', name);

    await expect(async () => {
      await buyer.page.goto('/merchant/stores');
      await expect(buyer.row(name)).toBeVisible({ timeout: 3000 });
    }).toPass();
    await owner.goTo('Stores');
    await owner.sees('No stores.');
  });
});

test('a merchant disputes approved content, and staff decide on the evidence', async ({
  visit,
}) => {
  const [complaint, verdict] = [typed('The store is never shown'), typed('It is not shown')];
  const merchant = await demo(visit, 'merchant');
  await merchant.follow('Content to accept');
  await merchant.page.getByRole('table').getByRole('link').first().click();
  await merchant.click('Dispute');
  await merchant.fill({ 'What happened': complaint });
  await merchant.dialog.locator('input[type=file]').setInputFiles(picture);
  await expect(merchant.dialog.getByRole('img', { name: 'Pictures' })).toBeVisible();
  await merchant.confirm();
  await merchant.sees('In dispute');

  const admin = await demo(visit, 'admin');
  await pickUp(admin, 'Disputes');
  await admin.sees(complaint);
  await expect(admin.page.locator('blockquote img')).toHaveJSProperty('complete', true);
  await admin.answer('Fail the task', { Note: verdict });

  await merchant.page.reload();
  await merchant.sees(/^Failed$/);
  await merchant.sees(verdict);
  await merchant.audit();
});

test('a clerk scans the influencer’s QR code with a phone’s camera', async ({ visit }) => {
  const influencer = await demo(visit, 'influencer', inHangzhou);
  await influencer.goTo('Tasks');
  await influencer.follow('Visit the store and check in');
  const store = await influencer.page.locator('.row-text > div').first().innerText();
  const code = (await influencer.page.locator('.pass b').innerText()).replace(' ', '');
  await expect(influencer.page.locator('img.qr')).toHaveAttribute('src', /svg/);
  const screen = (await influencer.page.locator('.pass').screenshot()).toString('base64');

  const clerkPhone = `139${digits(8)}`;
  const clerk = await visit('/merchant/check-in', phone);
  await signInBySms(clerk, clerkPhone);
  const owner = await demo(visit, 'merchant');
  await owner.goTo('Stores');
  await owner.follow(store);
  await owner.answer('Add a clerk', { Phone: clerkPhone });

  // The camera is a canvas that shows the influencer's screen.
  await clerk.page.evaluate(async (png) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
    await image.decode();
    const canvas = Object.assign(document.createElement('canvas'), { width: 640, height: 480 });
    setInterval(() => canvas.getContext('2d').drawImage(image, 0, 0, 640, 480), 100);
    navigator.mediaDevices.getUserMedia = async () => canvas.captureStream();
  }, screen);
  await clerk.click('Scan the QR code');
  await expect(clerk.page).toHaveURL(new RegExp(code));
  await clerk.click('Check in');
  await clerk.sees('is checked in');
  await clerk.audit();
  await expect(influencer.page.locator('.pass')).toBeHidden();
});

test('a list of stores is checked, imported, and approved in bulk', async ({ visit }) => {
  const merchant = await newcomer(visit, 'merchant');
  await merchant.goTo('Stores');
  await merchant.click('Import');
  const saving = merchant.page.waitForEvent('download');
  await merchant.click('↓ CSV');
  const headings = (await readFile(await (await saving).path(), 'utf8')).trim().split(',');
  const names = [typed('East'), typed('West')];
  const row = (name: string, licence: string) => {
    const cells = {
      name,
      categ: 'food',
      address: '2 Lake Road',
      city: '杭州',
      phone: '057188881234',
      licen: licence,
      lat: '30.25',
      long: '120.16',
    };
    return headings.map(
      (it) => Object.entries(cells).find(([key]) => it.toLowerCase().includes(key))?.[1] ?? '',
    );
  };
  const rows = [
    headings,
    ...names.map((name) => row(name, '91350100M000100Y43')),
    row('Bad', '123'),
  ];
  await merchant.page.locator('input[type=file]').setInputFiles({
    name: 'stores.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(rows.join('\n')),
  });
  await merchant.sees('Rows to correct: 1');
  await merchant.audit();
  await merchant.click('Import the good rows (2)');
  await merchant.sees('Stores sent for review: 2.');

  const reviewer = await demo(visit, 'reviewer');
  await reviewer.follow(/^Stores \d/);
  for (const name of names) await reviewer.page.getByRole('checkbox', { name }).check();
  await reviewer.answer('Approve (2)');
  await said(reviewer, 'Decided: 2 of 2');
  await merchant.click('See my stores');
  for (const name of names) await expect(merchant.row(name)).toContainText('Approved');
});

test('a new colleague sets up an authenticator, and is then asked for its code', async ({
  visit,
}) => {
  const login = {
    'E-mail': `colleague${digits(6)}@demo.example`,
    Password: 'a long enough password',
  };
  const admin = await demo(visit, 'admin');
  await admin.goTo('Staff');
  await admin.click('Add a colleague');
  await admin.fill({ Name: typed('Han'), ...login });
  await admin.dialog.getByText('Reviewer', { exact: true }).click();
  await admin.confirm();

  const colleague = await visit('/admin/me');
  await colleague.fill(login);
  await colleague.click('Sign in');
  await colleague.click('Set up');
  const app = new TOTP({ secret: await colleague.page.locator('code').innerText() });
  await colleague.audit();
  await colleague.fill({ Code: app.generate() });
  await colleague.click('Turn on');
  await colleague.sees(/^On$/);
  await colleague.click('Sign out');

  colleague.expectFailedRequest(/401.*sessions/);
  await colleague.fill(login);
  await colleague.click('Sign in');
  // A code works once, so this is the next one.
  await colleague.fill({ Code: app.generate({ timestamp: Date.now() + 30_000 }) });
  await colleague.click('Sign in');
  await colleague.sees('My account');
});
