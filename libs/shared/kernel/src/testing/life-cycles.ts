import { refusalBy } from './refused-with';

/** The aggregate, once these things have happened to it, with nothing recorded. */
export function after(aggregate, ...happenings) {
  for (const happen of happenings) happen(aggregate);
  aggregate.takeEvents();
  return aggregate;
}

/**
 * Tests that an aggregate makes each transition of its table, and that a refusal changes nothing.
 * `examples` makes one in each status, by name. A row is an example's name, the status afterwards, when
 * that happens, the table's action, the call, and the events that it records.
 */
export function itMovesOnlyBy(lifeCycle, examples, rows) {
  it.each(rows)('goes from %s to %s when %s', (from, to, _when, _action, call, events) => {
    const aggregate = after(examples[from]());
    call(aggregate);
    expect(aggregate.state.status).toBe(to);
    expect(aggregate.events.map(({ type }) => type)).toEqual(
      expect.arrayContaining([events].flat()),
    );
    if (Array.isArray(events)) expect(aggregate.events).toHaveLength(events.length);
  });

  it('has no transition but those', () => {
    const declared = Object.entries(lifeCycle.transitions).flatMap(([action, { from, to }]) =>
      to ? from.map((status) => `${status} ${action} ${to}`) : [],
    );
    const tried = rows.map(
      ([from, to, , action]) => `${examples[from]().state.status} ${action} ${to}`,
    );
    expect(new Set(tried)).toEqual(new Set(declared));
  });

  it('is left as it was by any of those calls that it refuses, in whatever status', () => {
    const refusals = Object.values(examples).flatMap((make) =>
      rows.flatMap(([, , , , call]) => refusalBy(make(), call) ?? []),
    );
    expect(refusals.length > 0).toBe(
      Object.values(lifeCycle.transitions).some(({ to, by }) => to && by.length > 0),
    );
  });
}
