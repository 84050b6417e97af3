import { startScratchSandbox } from '../start-sandbox.mjs';
import { type Client, desktop, expect, test } from './support/visitor';
import { adminScreens } from './sweep/admin-screens';
import { dialogsLeftOut, routesLeftOut } from './sweep/coverage';
import { influencerScreens } from './sweep/influencer-screens';
import { dialogsOf, routesOf } from './sweep/inventory';
import { merchantScreens } from './sweep/merchant-screens';
import { type Records, stageRecords } from './sweep/records';
import { Sweep } from './sweep/sweep';

const screensOf = { merchant: merchantScreens, influencer: influencerScreens, admin: adminScreens };

const sharedUrl = process.env.TANDIAN_URL;
let records: Records;
let stop: (() => Promise<void>) | undefined;

// A demo of its own: the sweep fills the queues and publishes terms, which the stories do not expect.
test.beforeAll(async () => {
  const { SWEEP_URL: url } = process.env;
  const sandbox = url ? { url } : await startScratchSandbox('--demo');
  process.env.TANDIAN_URL = sandbox.url;
  stop = sandbox.stop;
  records = await stageRecords();
});

test.afterAll(async () => {
  process.env.TANDIAN_URL = sharedUrl;
  await stop?.();
});

for (const client of Object.keys(screensOf) as Client[])
  for (const [language, locale] of [
    ['zh', 'zh-CN'],
    ['en', 'en-GB'],
  ] as const)
    test(`every ${client} screen and dialog is sound in ${locale}`, async ({ visit }) => {
      test.slow();
      const visitor = await visit(`/${client}/`, { locale, ...desktop });
      await expect(visitor.page.locator('html')).toHaveAttribute('lang', locale);
      const sweep = new Sweep(visitor, client, language);
      await sweep.start();

      const only = process.env.SCREENS;
      const screens = screensOf[client](records).filter(({ name }) => name.match(only));
      for (const screen of screens) await test.step(screen.name, () => sweep.open(screen));
      test.skip(Boolean(only), 'SCREENS left some out.');

      const dialogs = dialogsOf(client, language)
        // Staff are not asked to agree to the terms.
        .filter(({ file }) => client !== 'admin' || !file.endsWith('/consent.tsx'));
      expect.soft(routesLeftOut(routesOf(client), sweep.paths), 'Routes not opened').toEqual([]);
      expect.soft(dialogsLeftOut(dialogs, sweep.dialogs), 'Dialogs not opened').toEqual([]);
    });
