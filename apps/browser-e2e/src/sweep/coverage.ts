import { matchRoutes } from 'react-router';
import type { Dialog, Route } from './inventory';

export type OpenedPath = Route;

export interface OpenedDialog {
  readonly title: string;
  readonly text: string;
}

/** A path counts for the one route that the router would choose for it. */
export function routesLeftOut(routes: readonly Route[], opened: readonly OpenedPath[]): string[] {
  const reached = opened.map(({ path, isSignedIn }) => {
    const candidates = routes.filter((it) => it.isSignedIn === isSignedIn);
    return { isSignedIn, path: matchRoutes(candidates, path)?.[0].route.path };
  });
  const nameOf = ({ path, isSignedIn }: Route) => (isSignedIn ? path : `${path}, signed out`);
  return routes.map(nameOf).filter((name) => !reached.map(nameOf).includes(name));
}

/** Each dialog in the source needs an opened one of its own, also where several have one title. */
export function dialogsLeftOut(
  dialogs: readonly Dialog[],
  opened: readonly OpenedDialog[],
): string[] {
  const fits = ({ title, explanation }: Dialog, it: OpenedDialog) =>
    new RegExp(`^(${title})$`).test(it.title) && new RegExp(explanation).test(it.text);
  const holders = new Map<OpenedDialog, Dialog>();

  /** Takes a free one, or one whose holder can move to another. */
  function place(dialog: Dialog, tried = new Set<OpenedDialog>()): boolean {
    for (const it of opened) {
      if (tried.has(it) || !fits(dialog, it)) continue;
      tried.add(it);
      if (holders.has(it) && !place(holders.get(it), tried)) continue;
      holders.set(it, dialog);
      return true;
    }
    return false;
  }
  return dialogs.filter((it) => !place(it)).map(({ title, file }) => `${title} in ${file}`);
}
