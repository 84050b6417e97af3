import {
  test as base,
  type BrowserContextOptions,
  expect,
  type Locator,
  type Page,
} from '@playwright/test';
import { findAccessFaults } from './access-faults';
import { findScreenFaults } from './screen-faults';

export { expect };

export type Client = 'merchant' | 'influencer' | 'admin';

/** A person at a browser. Whatever they do, the page may log no error and call no other host. */
export class Visitor {
  readonly complaints: string[] = [];
  readonly #allowed: RegExp[] = [];
  readonly #origins = [process.env.TANDIAN_URL];

  constructor(readonly page: Page) {
    const context = page.context();
    context.on('console', (message) => {
      const line = `${message.text()} ${message.location().url}`;
      if (message.type() === 'error' && !this.#allowed.some((it) => it.test(line)))
        this.complaints.push(line);
    });
    context.on('weberror', (error) => this.complaints.push(String(error.error())));
    context.on('request', (request) => {
      if (
        /^https?:/.test(request.url()) &&
        !this.#origins.some((it) => request.url().startsWith(it))
      )
        this.complaints.push(`Called ${request.url()}`);
    });
  }

  /** The browser itself logs each refused request, also one that a test provokes. */
  expectFailedRequest(pattern: RegExp) {
    this.#allowed.push(new RegExp(`^Failed to load resource.*${pattern.source}`));
  }

  /** For a host that the operator has set up, such as that of a map's tiles. */
  expectRequestsTo(origin: string) {
    this.#origins.push(origin);
  }

  get dialog() {
    return this.page.getByRole('dialog');
  }

  async click(name: string | RegExp, within: Page | Locator = this.page) {
    const exact = typeof name === 'string';
    await within.getByRole('button', { name, exact }).first().click();
  }

  async follow(name: string | RegExp) {
    await this.page.getByRole('main').getByRole('link', { name }).first().click();
  }

  async goTo(section: string) {
    const link = this.page.getByRole('navigation').getByRole('link', { name: section });
    await link.click();
    // Until then the page before is shown, and may have a field of the same name.
    await expect(this.page.locator('nav [aria-current=page]').first()).toContainText(section);
  }

  async fill(fields: Record<string, string>) {
    for (const [label, value] of Object.entries(fields))
      await this.page.getByRole('textbox', { name: label }).last().fill(value);
  }

  /** Presses a button, fills in the dialog that it opens, and confirms. */
  async answer(button: string | RegExp, fields: Record<string, string> = {}, within?: Locator) {
    await this.click(button, within);
    await expect(this.dialog).toBeVisible();
    await this.fill(fields);
    await this.confirm();
  }

  async confirm() {
    await this.audit();
    await this.click('Confirm', this.dialog);
    await expect(
      this.dialog.getByRole('button', { name: /^(loading )?Confirm$|Working/ }),
    ).toBeHidden();
  }

  async sees(text: string | RegExp) {
    await expect(this.page.getByText(text).first()).toBeVisible();
  }

  row(text: string) {
    return this.page.getByRole('row').filter({ hasText: text }).first();
  }

  /** No serious accessibility finding, nothing wider than the screen, no typed markup come alive, and no screen fault. */
  async audit() {
    const { page } = this;
    await expect(page.getByRole('progressbar')).toHaveCount(0);
    // A busy button is dimmed, and fades back in.
    await expect(page.locator('.ant-btn-loading, .adm-button-loading')).toHaveCount(0);
    const faults = [...(await findAccessFaults(page)), ...(await page.evaluate(findScreenFaults))];
    expect.soft(faults, page.url()).toEqual([]);
  }
}

export const phone = { viewport: { width: 360, height: 760 }, isMobile: true, hasTouch: true };
export const desktop = { viewport: { width: 1360, height: 860 }, isMobile: false, hasTouch: false };
export const inHangzhou = {
  geolocation: { latitude: 30.2585, longitude: 120.1605 },
  permissions: ['geolocation'],
};

export type Visit = (path: string, options?: BrowserContextOptions) => Promise<Visitor>;

export const test = base.extend<{ visit: Visit }>({
  visit: async ({ browser }, use) => {
    const visitors: Visitor[] = [];
    await use(async (path, options) => {
      const context = await browser.newContext({
        baseURL: process.env.TANDIAN_URL,
        locale: 'en-GB',
        // Not the platform's, so that a time shown in the device's zone would be noticed.
        timezoneId: 'America/New_York',
        reducedMotion: 'reduce',
        ...desktop,
        ...(path.startsWith('/influencer') && { ...phone, ...inHangzhou }),
        ...options,
      });
      const visitor = new Visitor(await context.newPage());
      visitors.push(visitor);
      await visitor.page.goto(path);
      return visitor;
    });
    for (const { page } of visitors) await page.context().close();
    expect(visitors.flatMap(({ complaints }) => complaints)).toEqual([]);
  },
});
