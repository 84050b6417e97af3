import { useState } from 'react';
import { ownStorage } from '../api/token';

interface KeptValues<Values> {
  readonly values: Values;
  /** They were typed before this form was opened. */
  readonly wereRestored: boolean;
  readonly change: <Name extends keyof Values>(name: Name, value: Values[Name]) => void;
  readonly reset: () => void;
  /** Leaves the values on the screen, and keeps them no longer. */
  readonly release: () => void;
}

/** A form's values. With a name, what was changed outlives a reload or a visit to another screen. */
export function useKeptValues<Values extends object>(
  initial: Values,
  name: string | undefined,
): KeptValues<Values> {
  const [key] = useState(name && `form ${location.pathname} ${name}`);
  const read = (): Partial<Values> | undefined =>
    key ? ownStorage.read<Partial<Values>>(key, sessionStorage) : undefined;
  const write = (changes: object | undefined): void => {
    if (key) ownStorage.write(key, changes, sessionStorage);
  };
  const [wereRestored, setRestored] = useState(() => read() !== undefined);
  const [values, setValues] = useState(() => ({ ...initial, ...read() }));
  return {
    values,
    wereRestored,
    change(field, value) {
      setValues((before) => ({ ...before, [field]: value }));
      write({ ...read(), [field]: value });
    },
    reset() {
      write(undefined);
      setValues(initial);
      setRestored(false);
    },
    release: () => write(undefined),
  };
}
