import { cache } from './cache';

/** Kept by each tab for itself, so that a switch in one cannot send another's form to the wrong business. */
let ownerId: string | null = null;

/** The business of someone else's that a member is acting for. Null for their own. */
export const currentBusiness = (): string | null => ownerId;

const listeners = new Set<() => void>();

/** Answers with the function that stops the listening. */
export function onBusinessChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** What is the same whoever the person acts for. */
const OWN_PATHS = ['/me', '/businesses'];

export function actFor(id: string | null): void {
  if (id === ownerId) return;
  ownerId = id;
  cache.removeQueries({
    predicate: ({ queryKey: [kind, path] }) =>
      kind !== 'platform' && !OWN_PATHS.includes(String(path)),
  });
  for (const listener of listeners) listener();
}

/** A person's own account is never reached through a business. */
export const businessFor = (path: string): string | null => (/^\/me\b/.test(path) ? null : ownerId);
