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
