import { type Caller, returnsPage, type Route } from '@tandian/http';
import { mapPage, type Page } from '@tandian/kernel';

/** Keeps from the `actions` of a route's record, or of each in its page, those that the caller may not take. */
export function limitActions(
  route: Route,
  mayTake: (caller: Caller, action: string) => boolean,
): Route {
  return {
    ...route,
    async handle(request) {
      const { caller } = request;
      const limit = (record: unknown): unknown => {
        const { actions } = (record ?? {}) as { actions?: readonly string[] };
        if (!caller || !actions) return record;
        return { ...(record as object), actions: actions.filter((it) => mayTake(caller, it)) };
      };
      const result = await route.handle(request);
      return returnsPage(route) ? mapPage(result as Page<unknown>, limit) : limit(result);
    },
  };
}
