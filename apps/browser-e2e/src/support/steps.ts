import { randomInt } from 'node:crypto';
import { join } from 'node:path';
import { type Client, expect, type Visit, type Visitor } from './visitor';

export const picture = join(__dirname, '../../../influencer-web/public/icon-512.png');

export const digits = (length: number) => Array.from({ length }, () => randomInt(1, 10)).join('');

/** Every text that the stories type holds markup, which `audit` would find if it came alive. */
export const typed = (text: string) => `<u>${text}</u> ${digits(4)}`;

const clientOf = {
  merchant: 'merchant',
  influencer: 'influencer',
  admin: 'admin',
  reviewer: 'admin',
  finance: 'admin',
};

export async function demo(
  visit: Visit,
  role: keyof typeof clientOf,
  options?: Parameters<Visit>[1],
) {
  const visitor = await visit(`/${clientOf[role]}/?demo=${role}`, options);
  await expect(visitor.page.locator('nav').first()).toBeAttached();
  return visitor;
}

export async function signInBySms(visitor: Visitor, phone: string) {
  if (visitor.page.url().endsWith('/influencer/')) await visitor.click('Sign in or join');
  await visitor.fill({ Phone: phone });
  await visitor.click('Send code');
  await visitor.sees('the code is filled in');
  await visitor.click('Sign in');
  await expect(visitor.page.getByRole('heading', { name: 'Sign in' })).toBeHidden();
  // The influencer app now goes back a step in the history, which would cut off the next navigation.
  await expect.poll(() => visitor.page.evaluate(() => history.state?.usr ?? null)).toBeNull();
}

export async function newcomer(visit: Visit, client: Client) {
  const visitor = await visit(`/${client}/`);
  const phone = `139${digits(8)}`;
  await signInBySms(visitor, phone);
  return Object.assign(visitor, { phone });
}

export async function fillInStore(merchant: Visitor, name: string) {
  await merchant.goTo('Stores');
  await merchant.click('Add a store');
  await merchant.fill({
    'Store name': name,
    City: '杭州',
    'Street address': typed('1 Lake Road'),
    Latitude: '30.2561',
    Longitude: '120.1652',
    'Store phone': '0571 8888 1234',
    'Opening hours': typed('10–22'),
    'Licence number': '91350100M000100Y43',
  });
}

export async function enterStore(merchant: Visitor, name: string) {
  await fillInStore(merchant, name);
  for (const label of ['Photo of the licence', 'Photos of the store']) {
    await merchant.page.locator(`input[aria-label="${label}"]`).setInputFiles(picture);
    await expect(merchant.page.getByRole('img', { name: label })).toBeVisible();
  }
  await merchant.click('Send for review');
  await merchant.sees('In review');
}

/** Opens the item of a queue that has `title`, or else the newest. */
export async function pickUp(reviewer: Visitor, queue: string, title = '') {
  await reviewer.goTo('Queues');
  await reviewer.follow(new RegExp(`^${queue} \\d`));
  await expect(reviewer.page).toHaveURL(/item=/);
  const item = reviewer.page.locator('.waiting-item button').filter({ hasText: title }).last();
  await reviewer.page.waitForLoadState('networkidle');
  await item.click();
  await expect(item).toHaveAttribute('aria-current', 'true');
  await reviewer.audit();
}

export async function approve(reviewer: Visitor, queue: string, title?: string) {
  await pickUp(reviewer, queue, title);
  const before = reviewer.page.url();
  await reviewer.click('Approve');
  await expect(reviewer.page).not.toHaveURL(before);
}

/** The toast, which the page's live region holds. */
export const said = (visitor: Visitor, text: string) =>
  expect(visitor.page.locator('.toasts')).toContainText(text);

export const tab = (visitor: Visitor, name: string) =>
  visitor.page.getByRole('tab', { name, exact: true }).click();

export async function sendCode(visitor: Visitor, field: 'first' | 'last' = 'last') {
  const codes = visitor.dialog.getByText('the code is filled in');
  const before = await codes.count();
  await visitor.dialog.getByRole('button', { name: 'Send code' })[field]().click();
  await expect(codes).toHaveCount(before + 1);
}

/** For what the worker brings about a moment later. */
export async function seesSoon(visitor: Visitor, text: string) {
  await expect(async () => {
    await visitor.page.reload();
    await expect(visitor.page.getByText(text).first()).toBeVisible({ timeout: 3000 });
  }).toPass({ timeout: 60_000 });
  await visitor.audit();
}

export async function signedIn(visit: Visit, client: Client, phone: string, path: string) {
  const visitor = await visit(`/${client}/`);
  await signInBySms(visitor, phone);
  await visitor.page.goto(`/${client}${path}`);
  return visitor;
}

/** Fills in the open dialog of a withdrawal, reads it over, and confirms. */
export async function confirmWithdrawal(customer: Visitor, fields: Record<string, string>) {
  await expect(customer.dialog).toBeVisible();
  await customer.fill(fields);
  await customer.click('Next', customer.dialog);
  await customer.sees('Usually within 3 days');
  await customer.confirm();
}

/** A mobile number, as the screens show it. */
export const dialled = (phone: string) => phone.replace(/(\d{3})(\d{4})/, '$1 $2 ');
