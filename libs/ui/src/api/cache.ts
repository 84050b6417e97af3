import { QueryClient } from '@tanstack/react-query';
import { Problem } from './problem';
import { currentToken } from './token';

export const cache = new QueryClient({
  defaultOptions: {
    queries: {
      // A request that cannot get through is an error to show, not something to wait out in silence.
      networkMode: 'always',
      refetchOnReconnect: true,
      retry: (failures, error) => failures < 2 && error instanceof Problem && error.isPassing,
    },
  },
});

// One person's records must not be there for the next one.
let owner = currentToken();
addEventListener('storage', () => {
  const token = currentToken();
  if (!token || token === owner) return;
  owner = token;
  cache.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== 'platform' });
});

/** A refund, a reward or an opened offer follows its command by an event, a moment later. */
const FOLLOW_UPS_MS = [700, 2500];
let followUps: number[] = [];

/** Reads everything on the screen again, after a command. */
export function refresh(): Promise<void> {
  followUps.forEach((timer) => clearTimeout(timer));
  followUps = FOLLOW_UPS_MS.map((ms) =>
    window.setTimeout(() => void cache.invalidateQueries(), ms),
  );
  return cache.invalidateQueries();
}
