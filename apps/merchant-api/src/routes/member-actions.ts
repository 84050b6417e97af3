import { limitActions } from '@tandian/common-routes';
import type { Route } from '@tandian/http';

/** Members can read these records, and only the owner can take these actions on them. */
const ownersActions: readonly [path: RegExp, isOwners: (action: string) => boolean][] = [
  [/^\/stores\b/, (action) => action === 'transfer'],
  [/^\/(transfers|top-ups|withdrawals|invoices|billing)\b/, () => true],
];

/** The contexts list what a merchant can do with a record. This keeps the owner's part from a member. */
export function listingMemberActions(route: Route): Route {
  const [, isOwners] = ownersActions.find(([path]) => path.test(route.path)) ?? [];
  if (!isOwners) return route;
  return limitActions(route, ({ memberId }, action) => !memberId || !isOwners(action));
}
