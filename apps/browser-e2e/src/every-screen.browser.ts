import { demo } from './support/steps';
import { desktop, expect, phone, test, type Visitor } from './support/visitor';

// A screen is its path. `list > selector` is the screen that the first such link on that list opens.
const firstRow = 'tbody a[href^="/"]';
const tabs = (path: string, ...names: string[]) => [
  path,
  ...names.map((name) => `${path}?tab=${name}`),
];
const queues = [
  'stores',
  'bindings',
  'transfers',
  'channels',
  'orders',
  'applications',
  'drafts',
  'tasks',
  'disputes',
  'takedowns',
  'paused',
  'store_reports',
];

const screens = {
  merchant: [
    ...tabs('', 'orders', 'stores'),
    'orders',
    'orders/new',
    `orders?status=open > ${firstRow}`,
    `orders?status=draft > ${firstRow}`,
    'tasks',
    `tasks?status=completed > ${firstRow}`,
    `tasks?status=applied > ${firstRow}`,
    `tasks?status=claimed > ${firstRow}`,
    `tasks?status=approved > ${firstRow}`,
    `tasks?status=disputed > ${firstRow}`,
    'check-in?days=7',
    ...tabs('stores', 'bindings', 'transfers'),
    'stores/new',
    'stores/import',
    `stores?status=approved > ${firstRow}`,
    ...tabs('influencers', 'blocked'),
    `influencers > ${firstRow}`,
    ...tabs('wallet', 'withdrawals', 'statements', 'top-ups'),
    'inbox',
    'me',
    'nowhere',
  ],
  influencer: [
    '',
    ' > .card',
    ...tabs('tasks', 'all'),
    'tasks > .card:has(.moving)',
    'tasks > .card >> nth=-1',
    'tasks?tab=completed > .card',
    'inbox',
    'me',
    'channels',
    'credit',
    ...tabs('wallet', 'withdrawals', 'statements'),
    'settings',
  ],
  admin: [
    '',
    ...queues.map((name) => `queues/${name}`),
    ...tabs('stores', 'bindings', 'transfers'),
    'stores/new',
    `stores > ${firstRow}`,
    'orders',
    `orders?status=open > ${firstRow}`,
    'tasks',
    `tasks?status=completed > ${firstRow}`,
    ...tabs('accounts', 'channels'),
    `accounts?role=merchant > ${firstRow} > [data-node-key=wallet]`,
    `accounts?role=influencer > ${firstRow} > [data-node-key=credit]`,
    'search',
    'search?q=示例',
    'search?q=19900000001 > a[href$="/money"]',
    'search?q=19900000002 > a[href$="/money"]',
    ...tabs('payments', 'batches', 'top-ups', 'vouchers', 'debts', 'incidents'),
    ...tabs('ledger', 'trial-balance', 'reconciliation', 'statements', 'income'),
    'reports',
    ...tabs('staff', 'reps'),
    ...tabs('marketplace', 'legal', 'rules', 'words', 'changes'),
    ...tabs('operations', 'events', 'clock'),
    'inbox',
    'me',
  ],
};

const sizes = { phone, desktop };

/** Opens each dialog that has not been seen yet, and leaves it unanswered. */
async function openDialogs(
  visitor: Visitor,
  seen: Set<string>,
  look: (name: string) => Promise<void>,
) {
  const triggers = visitor.page.locator('[aria-haspopup=dialog]:visible:enabled');
  for (const text of new Set(await triggers.allTextContents())) {
    const label = text.replace(/[\d¥.,]+/g, '');
    if (seen.has(label)) continue;
    seen.add(label);
    await triggers.filter({ hasText: text }).first().click();
    await expect(visitor.dialog).toBeVisible();
    await look(`dialog-${seen.size}`);
    await visitor.dialog.getByRole('button', { name: /^(Close|关闭)$/ }).click();
    await expect(visitor.dialog).toBeHidden();
  }
}

for (const [client, paths] of Object.entries(screens))
  for (const locale of ['en-GB', 'zh-CN'])
    for (const [size, device] of Object.entries(sizes))
      test(`every ${client} screen and dialog is sound in ${locale} on a ${size}`, async ({
        visit,
      }, { project }) => {
        const visitor = await demo(visit, client as keyof typeof screens, { locale, ...device });
        const { page } = visitor;
        const dialogs = new Set<string>();
        await expect(page.locator('html')).toHaveAttribute('lang', locale);
        for (const [index, screen] of paths.entries()) {
          const [path, ...links] = screen.split(' > ');
          async function look(part: string) {
            await visitor.audit();
            await expect(page.getByText(/could not be|加载失败|无法显示/)).toHaveCount(0);
            if (!process.env.SCREENSHOTS) return;
            const name = [client, locale, size, String(index).padStart(2, '0'), part].join('-');
            await page.screenshot({
              path: `${project.outputDir}/screens/${name}.png`,
              fullPage: part === 'all',
            });
          }
          // As the back button would, which spares loading the client again for each screen.
          await page.evaluate((url) => {
            history.pushState(null, '', url);
            dispatchEvent(new PopStateEvent('popstate'));
            return new Promise((drawn) => setTimeout(drawn, 100));
          }, `/${client}/${path}`);
          for (const link of links) await page.locator(`main ${link}`).first().click();
          await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
          await look('all');
          await openDialogs(visitor, dialogs, look);
        }
        expect(dialogs.size).toBeGreaterThan(8);
        if (client !== 'admin') expect(dialogs).toContain(locale === 'zh-CN' ? '提现' : 'Withdraw');
      });
