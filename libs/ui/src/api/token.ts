import { useSyncExternalStore } from 'react';

/** Each client is served under the name of its API. */
export const audience = import.meta.env.BASE_URL.replaceAll('/', '');

const KEY = `tandian.${audience}.token`;
const EXPIRED = `tandian.${audience}.expired`;

export const currentToken = (): string | null => localStorage.getItem(KEY);

/** Whether the last sign-in ran out, as opposed to being ended by the person. */
export const hasExpired = (): boolean => sessionStorage.getItem(EXPIRED) !== null;

const OWN = `tandian.${audience}.own.`;

/** What the device keeps for whoever is signed in. It goes when their token does. */
export const ownStorage = {
  read<Value>(name: string, storage = localStorage): Value | undefined {
    const stored = storage.getItem(OWN + name);
    return stored === null ? undefined : (JSON.parse(stored) as Value);
  },
  write(name: string, value: unknown, storage = localStorage): void {
    if (value === undefined) storage.removeItem(OWN + name);
    else if (currentToken()) storage.setItem(OWN + name, JSON.stringify(value));
  },
};

function clearOwnStorage(): void {
  for (const storage of [localStorage, sessionStorage])
    for (const key of Object.keys(storage)) if (key.startsWith(OWN)) storage.removeItem(key);
}

export function keepToken(token: string): void {
  sessionStorage.removeItem(EXPIRED);
  localStorage.setItem(KEY, token);
  dispatchEvent(new Event('storage'));
}

export function dropToken(cause: 'expired' | 'signed_out'): void {
  if (cause === 'expired') sessionStorage.setItem(EXPIRED, 'yes');
  localStorage.removeItem(KEY);
  clearOwnStorage();
  dispatchEvent(new Event('storage'));
}

function subscribe(onChange: () => void): () => void {
  addEventListener('storage', onChange);
  return () => removeEventListener('storage', onChange);
}

/** Follows other tabs too. */
export const useToken = (): string | null => useSyncExternalStore(subscribe, currentToken);
