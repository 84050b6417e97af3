import type { Page } from '@playwright/test';
import axe from 'axe-core';
import { readFileSync } from 'node:fs';

const axeScript = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');

/** These rules can find nothing serious, so they need not run. */
const lesserRules = Object.fromEntries(
  axe._audit.rules
    .filter(({ impact }) => impact === 'minor' || impact === 'moderate')
    .map(({ id }) => [id, { enabled: false }]),
);

/** The serious findings of axe, in the whole page or in what the selector `within` matches. */
export async function findAccessFaults(page: Page, within = 'html'): Promise<string[]> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axeScript);
  return page.evaluate(
    async ({ within, rules }) => {
      const fading = document.getAnimations().filter((it) => it instanceof CSSTransition);
      await Promise.allSettled(fading.map(({ finished }) => finished));
      const options = { rules, resultTypes: ['violations'], preload: false, selectors: false };
      const { violations } = await window.axe.run(within === 'html' ? document : within, options);
      return violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .flatMap(({ id, nodes }) => nodes.map((it) => `${id}: ${it.html} ${it.failureSummary}`));
    },
    { within, rules: lesserRules },
  );
}
