import { demo, digits, picture, said, signInBySms, tab, typed } from './support/steps';
import { expect, test, type Visitor } from './support/visitor';

const narrow = { viewport: { width: 360, height: 740 }, locale: 'zh-CN' };

const login = { email: 'admin@demo.example', password: 'tandian-demo' };
let token = '';

async function asAdmin(method: string, path: string, body?: object) {
  const response = await fetch(`${process.env.TANDIAN_URL}/api/admin/v1${path}`, {
    method,
    headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
    body: body && JSON.stringify(body),
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(`${path}: ${answer.detail}`);
  return answer.data;
}

/** As a colleague would, who has seen the latest revision. */
async function change(method: string, path: string, body: object) {
  const { revision } = await asAdmin('GET', '/marketplace');
  await asAdmin(method, `/marketplace${path}`, { ...body, revision });
}

test.beforeAll(async () => ({ token } = await asAdmin('POST', '/sessions', login)));

// The other stories share this marketplace, and expect it as it came.
test.afterEach(async () => {
  const cleared = ['name', 'logoId', 'colour', 'supportContact', 'filingNumber'];
  await change('PATCH', '', Object.fromEntries(cleared.map((field) => [field, null])));
  for (const kind of ['terms', 'privacy']) await change('PUT', `/legal/${kind}`, { text: null });
  for (const rule of ['feeBasisPoints', 'minimumFee', 'listedWords.tobacco'])
    await change('PUT', `/rules/${rule}`, { value: null });
});

const rowOf = ({ page }: Visitor, label: string) => page.locator('.row').filter({ hasText: label });

test('an admin brands the marketplace, and every client wears it', async ({ visit }) => {
  const admin = await demo(visit, 'admin');
  const [name, contact] = [typed('Lakeside'), typed('400 000')];
  await admin.goTo('Marketplace');
  await admin.click('Edit the brand');
  await admin.page.locator('input[aria-label="Logo"]').setInputFiles(picture);
  await expect(admin.dialog.getByRole('img', { name: 'Logo' })).toBeVisible();
  await admin.fill({
    Name: name,
    Colour: '#e02020',
    'Support contact': contact,
    'ICP filing number': '浙ICP备00000000号-1',
  });
  admin.expectFailedRequest(/422.*marketplace/);
  await admin.click('Confirm', admin.dialog);
  await admin.sees('too like the red');
  // Too light for white text, so the audits below show that it was darkened.
  await admin.fill({ Colour: '#07c160' });
  await admin.confirm();
  await expect(admin.page.locator('.brand')).toContainText(name);
  await tab(admin, 'Changes');
  await expect(admin.row('#07c160')).toContainText('admin@demo.example');
  await admin.audit();

  for (const client of ['merchant', 'influencer', 'admin']) {
    const visitor = await visit(`/${client}/tasks`);
    const { page } = visitor;
    await visitor.sees(contact);
    await visitor.audit();
    await expect(page).toHaveTitle(`Sign in · ${name}`);
    await expect(page.locator('.brand img')).toHaveAttribute('src', /\/images\//);
    await expect(page.getByRole('link', { name: '浙ICP备00000000号-1' })).toBeVisible();
    await expect(page.getByRole('button', { name: 'Sign in', exact: true })).toHaveCSS(
      'background-color',
      /^rgb\(\d, 1[012]\d, [56]\d\)$/,
    );
  }
});

test('an admin changes rules and words, and does not overwrite a colleague', async ({ visit }) => {
  const admin = await demo(visit, 'admin');
  await admin.goTo('Marketplace');
  await tab(admin, 'Rules');
  const fee = rowOf(admin, 'Fee, as a share');
  await admin.answer('Change', { Fee: '8.5' }, fee);
  await expect(fee).toContainText('8.5%');
  await admin.answer('Reset', {}, fee);
  await expect(fee.getByRole('button', { name: 'Reset' })).toBeHidden();
  await expect(fee).toContainText('10%');

  const least = rowOf(admin, 'Least fee');
  await admin.click('Change', least);
  await admin.fill({ 'Least fee': '0' });
  await admin.click('Confirm', admin.dialog);
  await expect(admin.dialog.locator('.urgent')).toContainText('From ¥0.01');
  await change('PUT', '/rules/minimumFee', { value: 300 });
  await admin.fill({ 'Least fee': '2' });
  admin.expectFailedRequest(/409.*minimumFee/);
  await admin.click('Confirm', admin.dialog);
  await admin.sees('Someone has changed this');
  await admin.click('Close', admin.dialog);
  await expect(least).toContainText('¥3');

  await tab(admin, 'Words');
  await admin.answer(
    'Change',
    { Tobacco: '槟榔\n雪茄，<u>水烟</u>' },
    rowOf(admin, 'Tobacco').first(),
  );
  await admin.sees('槟榔, 雪茄, <u>水烟</u>');
  await admin.audit();

  await change('PUT', '/rules/listedWords.tobacco', { value: ['槟榔', '雪茄', '鼻烟'] });
  await tab(admin, 'Changes');
  await expect(admin.row('Added: 鼻烟')).toContainText('Removed: <u>水烟</u>');
  await expect(admin.row('Added: 鼻烟')).not.toContainText('槟榔');
});

test('people read the terms before signing in, and agree to each version', async ({ visit }) => {
  const admin = await demo(visit, 'admin');
  const [first, second, privacy] = ['Be fair', 'Be very fair', 'We keep little'].map(typed);
  await admin.goTo('Marketplace');
  await tab(admin, 'Terms');
  await admin.answer('Publish a new version', { Text: first });
  await said(admin, 'Published');
  await change('PUT', '/legal/privacy', { text: privacy });

  for (const client of ['merchant', 'influencer']) {
    const person = await visit(`/${client}/tasks?legal=privacy`);
    await person.sees(privacy);
    await person.audit();
    await person.click('Close', person.dialog);
    await person.click('Terms of service');
    await person.sees(first);
    await person.click('Close', person.dialog);

    await signInBySms(person, `139${digits(8)}`);
    await person.click('Not now');
    await expect(person.page).toHaveURL(/\/me$/);
    await expect(person.dialog).toBeHidden();
    await person.goTo('Tasks');
    await person.sees(first);
    await person.audit();
    await person.click('I agree');
    await expect(person.dialog).toBeHidden();

    await change('PUT', '/legal/terms', { text: second });
    await person.page.reload();
    await expect(person.dialog).toContainText(second);
    await change('PUT', '/legal/terms', { text: first });
  }
});

test('the screens fit a narrow phone in Chinese', async ({ visit }, { project }) => {
  const text = '第一条 本协议适用于在本平台发布和领取探店任务的商家与达人。\n\n'.repeat(30);
  await change('PATCH', '', {
    name: '湖畔探店',
    colour: '#7c3aed',
    supportContact: '400-000-0000（工作日 9:00–18:00）',
    filingNumber: '浙ICP备00000000号-1',
  });
  for (const kind of ['terms', 'privacy']) await change('PUT', `/legal/${kind}`, { text });
  await change('PUT', '/rules/feeBasisPoints', { value: 850 });

  async function check(visitor: Visitor, name: string, landmark: string) {
    await visitor.sees(landmark);
    await visitor.audit();
    if (process.env.SCREENSHOTS)
      await visitor.page.screenshot({ path: `${project.outputDir}/screens/own-${name}.png` });
  }

  await check(await visit('/?lang=zh', narrow), 'landing', '浙ICP备');
  await check(await visit('/influencer/tasks', narrow), 'sign-in', '浙ICP备');
  await check(await visit('/influencer/?legal=terms', narrow), 'public-terms', '第一条');
  for (const role of ['influencer', 'merchant'])
    await check(await visit(`/${role}/?demo=${role}`, narrow), `consent-${role}`, '同意并继续');
  const admin = await visit('/admin/?demo=admin', narrow);
  await expect(admin.page).toHaveURL(/queues/);
  const landmarks = {
    profile: '对外展示',
    legal: '第一条',
    rules: '8.5%',
    words: '有偿好评',
    changes: '8.5%',
  };
  for (const [name, landmark] of Object.entries(landmarks)) {
    await admin.page.goto(`/admin/marketplace?tab=${name}`);
    await check(admin, name, landmark);
  }
  await admin.page.goto('/admin/marketplace');
  await admin.click('修改品牌');
  await check(admin, 'edit-brand', '留空的项目');
});
