import { limitActions } from '@tandian/common-routes';
import type { Route } from '@tandian/http';
import type { Role } from '@tandian/kernel';

export const admins = ['admin'] as const;
export const reviewers = ['reviewer', 'admin'] as const;
export const finance = ['finance', 'admin'] as const;
/** Support reads single records and what an account's money is doing, and nothing of the whole platform. */
export const allButSupport = ['reviewer', 'finance', 'admin'] as const;
export const financeAndSupport = [...finance, 'support'] as const;

/** All staff may read these records, and only some may act on them. */
const actors: readonly [path: RegExp, roles: readonly Role[]][] = [
  [/^\/(stores|bindings|transfers|channels|orders|tasks)(\/\{id\})?$/, reviewers],
  [/^\/(accounts|staff)(\/\{id\}(\/credit-changes)?)?$/, admins],
];

/** The contexts list what staff can do with a record. This keeps that list from staff without the role. */
export function listingOwnActions(route: Route): Route {
  const [, roles] = actors.find(([path]) => route.method === 'get' && path.test(route.path)) ?? [];
  if (!roles) return route;
  return limitActions(route, (caller) => roles.some((role) => caller.roles.includes(role)));
}
