import type { Page } from '@playwright/test';
import type { Person } from '../support/backstage';

export type Language = 'en' | 'zh';

export type Step = (page: Page, language: Language) => Promise<unknown>;

export interface Screen {
  /** It names the test's step and the screenshots. */
  readonly name: string;
  /** Nobody, for a screen that is seen before signing in. */
  readonly as?: Person;
  readonly path: string;
  /** What leads from the path to the screen. A dialog that the steps leave open is what is checked. */
  readonly steps?: readonly Step[];
  /** Changes the API's answer at a path, for a state that no request to a sandbox can bring about. */
  readonly amend?: readonly [path: string, change: (data) => unknown];
}

/** The screens that one person sees: for each name, a path and any steps. */
export const seenBy = (
  as: Person | undefined,
  screens: Record<string, string | [path: string, ...steps: Step[]]>,
): Screen[] =>
  Object.entries(screens).map(([name, way]) => {
    const [path, ...steps] = [way].flat() as [string, ...Step[]];
    return { name, as, path, steps };
  });

export const click =
  (selector: string): Step =>
  (page) =>
    page.locator(selector).first().click();

/** Presses the button, or chooses the option, that has these words. */
export const press =
  (en: string, zh: string): Step =>
  (page, language) =>
    page.getByText({ en, zh }[language], { exact: true }).last().click();

export const type =
  (en: string, zh: string, text: string): Step =>
  (page, language) =>
    page.getByRole('textbox', { name: { en, zh }[language] }).last().fill(text);

export const waitFor =
  (selector: string): Step =>
  (page) =>
    page.locator(selector).first().waitFor();

export const firstRow = click('main tbody a[href^="/"]');

export const submit: Step = (page) => page.locator('[type=submit]').last().click();
