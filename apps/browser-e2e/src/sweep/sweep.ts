import { findAccessFaults } from '../support/access-faults';
import { findScreenFaults } from '../support/screen-faults';
import { type Client, desktop, expect, phone, test, type Visitor } from '../support/visitor';
import { comeToRest, countRequests } from './at-rest';
import type { OpenedDialog, OpenedPath } from './coverage';
import type { Language, Screen } from './screen';

const DIALOG = 'dialog[open], [role=dialog]';

const sizes = { phone, desktop };
type Size = keyof typeof sizes;

/** The screen of each client that has the least to load. */
const quietPaths = { merchant: '/nowhere', influencer: '/settings', admin: '/nowhere' };

const withoutNumbers = (text: string) => text.replace(/[\d¥.,]+/g, '');

/** Takes one browser through a client's screens, and through the tabs and dialogs that they offer. */
export class Sweep {
  readonly paths: OpenedPath[] = [];
  readonly dialogs: OpenedDialog[] = [];
  readonly #seen = new Set<string>();
  #last: Screen | undefined;
  #size: Size = 'desktop';

  constructor(
    private readonly visitor: Visitor,
    private readonly client: Client,
    private readonly language: Language,
  ) {}

  get #page() {
    return this.visitor.page;
  }

  async start() {
    await this.#page.addInitScript(countRequests);
    // Without it a real phone would lay the page out at a desktop's width.
    await expect(this.#page.locator('meta[name=viewport]')).toHaveAttribute(
      'content',
      /width=device-width/,
    );
  }

  async open(screen: Screen) {
    const { name, amend, steps = [] } = screen;
    const page = this.#page;
    if (amend)
      await page.route(`**/v1${amend[0]}{,?*}`, async (route) => {
        const answer = await (await route.fetch()).json();
        await route.fulfill({ json: { ...answer, data: amend[1](answer.data) } });
      });
    await this.#goTo(screen);
    this.#last = screen;
    for (const step of steps) {
      await step(page, this.language);
      await this.#rest();
    }
    const isSignedIn = Boolean(screen.as);
    const reached = new URL(page.url()).pathname.slice(this.client.length + 1);
    for (const path of [screen.path, reached]) this.paths.push({ path, isSignedIn });

    if (await this.visitor.dialog.count()) await this.#checkDialog(name);
    else {
      await this.#checkPage(name);
      if (!screen.path.includes('tab=')) await this.#checkOtherTabs(name);
    }
    if (amend) await page.unrouteAll({ behavior: 'wait' });
  }

  #rest() {
    return this.#page.evaluate(comeToRest);
  }

  /** Signs in as another tab would, and moves as the back button would, which spares loading the client again. */
  async #goTo({ as, path, amend, steps }: Screen) {
    const last = this.#last;
    const isSamePerson = as === last?.as;
    // The last screen must go first, with whatever was typed or opened in it, and before it can
    // ask for its record with another person's token.
    if (last && (!isSamePerson || last.steps?.length)) await this.#moveTo(quietPaths[this.client]);
    if (steps?.length) await this.#resize('phone');
    if (!isSamePerson)
      await this.#page.evaluate(
        ({ key, token }) => {
          if (token) localStorage.setItem(key, token);
          else localStorage.removeItem(key);
          dispatchEvent(new Event('storage'));
        },
        { key: `tandian.${this.client}.token`, token: as?.token },
      );
    if (last && !last.amend && !amend) return this.#moveTo(path);
    await this.#page.goto(`/${this.client}${path}`);
    await this.#rest();
  }

  async #moveTo(path: string) {
    await this.#page.evaluate((url) => {
      document.querySelector<HTMLElement>('aside.open .menu-button')?.click();
      history.pushState(null, '', url);
      dispatchEvent(new PopStateEvent('popstate'));
    }, `/${this.client}${path}`);
    await this.#rest();
  }

  async #resize(size: Size) {
    if (size === this.#size) return;
    this.#size = size;
    await this.#page.setViewportSize(sizes[size].viewport);
    await this.#rest();
  }

  async #checkOtherTabs(name: string) {
    const others = this.#page.locator('[data-node-key]:not(.ant-tabs-tab-active)');
    const keys = await others.evaluateAll((tabs) => tabs.map((it) => it.dataset.nodeKey));
    const route = new URL(this.#page.url()).pathname.replace(/[0-9a-f-]{36}/, '');
    for (const key of keys) {
      if (!this.#isNew(`${route}?tab=${key}`)) continue;
      await this.#page.locator(`[data-node-key="${key}"]`).click();
      await this.#rest();
      await expect(this.#page).toHaveURL(new RegExp(`tab=${key}`));
      await this.#checkPage(`${name}-${key}`);
    }
  }

  async #checkPage(name: string) {
    await expect(this.#page.locator('h1')).toBeVisible();
    await this.#checkBothWidths(name, 'html');
    const triggers = this.#page.locator('[aria-haspopup=dialog]:visible:enabled');
    const found = await triggers.evaluateAll((all) =>
      all.map((it) => ({ text: it.textContent, isSmallPrint: it.matches('.imprint *') })),
    );
    const labels = found.map(({ text }) => withoutNumbers(text));
    for (const [index, label] of labels.entries()) {
      if (labels.indexOf(label) < index) continue;
      const trigger = triggers.nth(index);
      // A real click shows that the button can be reached, and is too slow to repeat on every screen.
      if (this.#isNew(`button ${label}`)) await trigger.click();
      else if (found[index].isSmallPrint) continue;
      else await trigger.dispatchEvent('click');
      await this.#rest();
      await this.#checkDialog(`${name}-dialog-${index + 1}`);
      await this.#page.locator('.ant-modal-close, dialog > header button').dispatchEvent('click');
      await expect(this.visitor.dialog).toHaveCount(0);
    }
  }

  /** Many screens offer the same dialog, and it is checked on the first of them. */
  async #checkDialog(name: string) {
    const dialog = await this.#page.locator(DIALOG).evaluate((it) => ({
      title: it.querySelector('h2, .ant-modal-title').textContent,
      text: it.textContent,
    }));
    if (!this.#isNew(withoutNumbers(dialog.text))) return;
    this.dialogs.push(dialog);
    await this.#checkBothWidths(name, DIALOG);
  }

  /** The clients adapt to a width by CSS alone, so a resized screen is the one that would have loaded. */
  async #checkBothWidths(name: string, within: string) {
    await this.#check(name, within);
    await this.#resize(this.#size === 'phone' ? 'desktop' : 'phone');
    await this.#check(name, within);
  }

  async #check(name: string, within: string) {
    const [page, size] = [this.#page, this.#size];
    const title = [this.client, this.language, size, name].join('-');
    const faults = await page.evaluate(findScreenFaults);
    faults.push(...(await findAccessFaults(page, within)));
    if (await page.evaluate(() => /could not be|加载失败|无法显示/.test(document.body.innerText)))
      faults.push('A part of it did not load.');
    expect.soft(faults, title).toEqual([]);
    if (process.env.SCREENSHOTS)
      await page.screenshot({
        path: `${test.info().project.outputDir}/screens/${title}.png`,
        fullPage: within === 'html',
      });
  }

  #isNew(key: string) {
    return !this.#seen.has(key) && Boolean(this.#seen.add(key));
  }
}
