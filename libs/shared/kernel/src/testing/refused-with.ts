import { Refusal } from '../refusal';

/** The code of the refusal that `action` throws, or nothing if it does not. */
export function refusedWith(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof Refusal) return error.code;
    throw error;
  }
}

/** The same for a command to an aggregate, which must have neither changed nor recorded if it refuses. */
export function refusalBy(aggregate, command) {
  const before = [aggregate.state, [...aggregate.events]];
  const code = refusedWith(() => command(aggregate));
  if (code) expect([aggregate.state, aggregate.events]).toEqual(before);
  return code;
}
