import type { Api, Route } from '@tandian/http';
import type { Party } from '@tandian/kernel';
import { lifeCycles } from './life-cycles';
import { samplesOfAll, samplesOfRecords, samplesOfRoutes } from './samples';

/** The status in which a route leaves a record: where its action leads, else the first of all. */
function statusAfter({ name, path }: Route, record: string): string | undefined {
  const lifeCycle = lifeCycles[record];
  const action = lifeCycle?.transitions[path.replace(/.*\//, '').replaceAll('-', '_')];
  const told = samplesOfRoutes[name]?.status as string | undefined;
  return lifeCycle && (told ?? action?.to ?? action?.from[0] ?? lifeCycle.statuses[0]);
}

/** A route's own samples come before its record's, and those before the ones that all share. */
export const samplesFor =
  (party: Party): Api['samplesOf'] =>
  (record = '', route) => {
    const status = statusAfter(route, record);
    const is = (...statuses: string[]): boolean => statuses.some((it) => it === status);
    return {
      ...samplesOfAll,
      ...(status && { status, actions: lifeCycles[record]?.actionsFor(party, status) }),
      ...samplesOfRecords[record]?.({ is, party }),
      ...samplesOfRoutes[route.name],
    };
  };
