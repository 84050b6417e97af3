import { gzipSync } from 'node:zlib';
import { demo, fillInStore, newcomer, typed } from './support/steps';
import { expect, test } from './support/visitor';

test('the landing page signs a visitor in with one click, in the browser’s language', async ({
  visit,
}) => {
  const visitor = await visit('/', { locale: 'zh-CN' });
  await visitor.audit();
  await visitor.follow('一键体验：审核员');
  await visitor.sees('示例审核员');
  await visitor.click('English');
  await expect(visitor.page.getByRole('heading', { name: 'Queues' })).toBeVisible();

  await visitor.page.goto('/?lang=en');
  await visitor.follow('Try as the demo accountant');
  await visitor.sees('示例财务');
});

test('a field error stands at its field and keeps what was typed; a double click creates one store', async ({
  visit,
}) => {
  const name = typed('Bakery');
  const merchant = await newcomer(visit, 'merchant');
  const licence = merchant.page.getByRole('textbox', { name: 'Licence number' });
  merchant.expectFailedRequest(/422.*stores/);
  await fillInStore(merchant, name);
  await licence.fill('91350100M000100Y4A');
  await merchant.fill({ City: '', 'Street address': '' });
  await merchant.click('Send for review');
  const city = merchant.page.getByRole('textbox', { name: 'City' });
  await expect(city).toBeFocused();
  for (const empty of [city, merchant.page.getByRole('textbox', { name: 'Street address' })])
    await expect(empty).toHaveAccessibleDescription('Fill this in.');
  await merchant.fill({ City: '杭州', 'Street address': '示例路18号' });
  await merchant.click('Send for review');
  await expect(licence).toBeFocused();
  await expect(licence).toHaveAccessibleDescription(/\w/);
  await expect(merchant.page.getByRole('textbox', { name: 'Store name' })).toHaveValue(name);
  await merchant.audit();

  const posts: string[] = [];
  merchant.page.on('request', (it) => it.method() === 'POST' && posts.push(it.url()));
  await licence.fill('91350100M000100Y43');
  await merchant.page.getByRole('button', { name: 'Send for review' }).dblclick({ delay: 40 });
  await merchant.sees('In review');
  expect(posts).toHaveLength(1);
});

test('trying again after a lost answer creates nothing more', async ({ visit }) => {
  const merchant = await newcomer(visit, 'merchant');
  merchant.expectFailedRequest(/top-ups/);
  await merchant.goTo('Wallet');
  await merchant.page.route('**/top-ups', (route) => route.fetch().then(() => route.abort()), {
    times: 1,
  });
  await merchant.click('Top up');
  await merchant.fill({ Amount: '50' });
  await merchant.click('Confirm');
  await merchant.sees('The server cannot be reached.');
  await merchant.click('Confirm');
  await merchant.sees('Open the payment page');
  await merchant.page.goto('/merchant/wallet?tab=top-ups');
  await expect(merchant.page.locator('.row', { hasText: '¥50' })).toHaveCount(1);
});

test('an expired sign-in, a reload and the back button all keep the page and its filter', async ({
  visit,
}) => {
  const merchant = await demo(visit, 'merchant');
  const { page } = merchant;
  await page.goto('/merchant/orders?status=open');
  await page.getByRole('table').getByRole('link').first().click();
  await merchant.sees('Slots and results');
  await page.goBack();

  merchant.expectFailedRequest(/401/);
  const token = await page.evaluate(() => localStorage.getItem('tandian.merchant.token'));
  await page.request.delete('/api/merchant/v1/sessions/current', {
    headers: { Authorization: `Bearer ${token}` },
  });
  await page.reload();
  await merchant.sees('Your sign-in has expired.');
  await merchant.click('Demo: Merchant');
  await expect(page).toHaveURL(/orders\?status=open$/);
  await expect(page.locator('tbody .tag').first()).toBeVisible();
  expect(new Set(await page.locator('tbody .tag').allInnerTexts())).toEqual(new Set(['Open']));
});

test('a view that cannot load says so, and loads when tried again', async ({ visit }) => {
  const influencer = await demo(visit, 'influencer', { serviceWorkers: 'block' });
  influencer.expectFailedRequest(/tasks/);
  await influencer.page.route('**/v1/tasks?*', (route) => route.abort());
  await influencer.goTo('Tasks');
  await expect(influencer.page.getByRole('progressbar')).toBeVisible();
  await influencer.sees('This could not be loaded');
  await influencer.page.unrouteAll();
  await influencer.click('Try again');
  await expect(influencer.page.locator('.card').first()).toBeVisible();
});

test('without a location, the influencer picks a city', async ({ visit }) => {
  const influencer = await demo(visit, 'influencer', { permissions: [] });
  await influencer.click('Choose a city');
  await influencer.audit();
  await influencer.click(/^成都/);
  await influencer.page.reload();
  await expect(influencer.page.locator('.card').first()).toContainText('成都');
  await expect(influencer.page.locator('.card').filter({ hasNotText: '成都' })).toHaveCount(0);
});

test('a time is typed and shown in the platform’s zone, not the device’s', async ({ visit }) => {
  const merchant = await demo(visit, 'merchant');
  const day = new Date(Date.now() + 20 * 86_400_000).toISOString().slice(0, 10);
  await merchant.click('New order');
  await merchant.fill({
    Title: 'Zones',
    Brief: 'Any',
    'Reward per slot': '10',
    'Claim by': `${day}T09:30`,
  });
  const sending = merchant.page.waitForRequest(
    (it) => it.method() === 'POST' && it.url().endsWith('/orders'),
  );
  await merchant.click('Save and go to payment');
  expect((await sending).postDataJSON().claimBy).toBe(`${day}T01:30:00.000Z`);
  await merchant.sees(/, 09:30$/);
});

test('the Content-Security-Policy stops an inline script and an inline style', async ({
  visit,
}) => {
  for (const path of ['/', '/merchant/', '/influencer/', '/admin/']) {
    const visitor = await visit(path);
    await visitor.audit();
    const effects = await visitor.page.evaluate(() => {
      const markup = '<script>window.ran = true</script><style>body { display: none }</style>';
      document.body.append(document.createRange().createContextualFragment(markup));
      return ['ran' in window, getComputedStyle(document.body).display];
    });
    expect(effects).toEqual([false, 'block']);
    await expect.poll(() => visitor.complaints.length).toBe(2);
    expect(visitor.complaints.splice(0).join()).toContain('Content Security Policy');
  }
});

test('the influencer app loads at most 200 kB of JavaScript, is installable, and opens offline', async ({
  visit,
}) => {
  const influencer = await demo(visit, 'influencer');
  const { page } = influencer;
  await expect(page.locator('.card').first()).toBeVisible();
  const scripts = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .map(({ name }) => name)
      .filter((name) => name.endsWith('.js')),
  );
  let bytes = 0;
  for (const url of scripts) {
    const response = await page.request.get(url);
    expect(response.headers()).toMatchObject({
      'content-encoding': 'br',
      'cache-control': expect.stringContaining('immutable'),
    });
    bytes += gzipSync(await response.body()).length;
  }
  console.log(`The feed loaded ${bytes} bytes of JavaScript, gzipped.`);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThanOrEqual(200_000);

  const browser = await page.context().newCDPSession(page);
  const { installabilityErrors } = await browser.send('Page.getInstallabilityErrors');
  // A test's browser profile is a private one, which is no fault of the app.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);

  influencer.expectFailedRequest(/INTERNET_DISCONNECTED/);
  await page.evaluate(() => navigator.serviceWorker.ready);
  await page.context().setOffline(true);
  await page.reload();
  await influencer.sees('The server cannot be reached.');
});

// The sandbox has neither of these states, so the two answers that bring them about are played.
test('the console replays a dead letter, and in live mode asks for a second factor first', async ({
  visit,
}) => {
  const admin = await demo(visit, 'admin');
  const { page } = admin;
  const failures = [{ subscriber: 'wallet.settle', attempts: 8, lastError: typed('Timed out') }];
  const letters = [{ id: 'one', type: 'task.completed', occurredAt: new Date(), failures }];
  await page.route('**/dead-letters', (route) =>
    route.fulfill({ json: { data: letters, nextCursor: null } }),
  );
  await page.route('**/dead-letters/one/replay', (route) => {
    letters.pop();
    return route.fulfill({ json: { data: null } });
  });
  await page.goto('/admin/operations?tab=events');
  await admin.sees(failures[0].lastError);
  await admin.audit();
  await admin.click('Replay');
  await admin.sees('No event has been given up on.');

  const { data } = await (await page.request.get('/api/admin/v1/platform')).json();
  await page.route('**/platform', (route) =>
    route.fulfill({ json: { data: { ...data, mode: 'live' } } }),
  );
  await page.reload();
  await admin.sees('One more step');
  await expect(page.getByRole('navigation')).toBeHidden();
  await admin.audit();
});
