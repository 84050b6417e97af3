import { Refusal } from '@tandian/kernel';
import { StartFailure } from '@tandian/settings';
import { setFlagsFromString } from 'node:v8';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** What a process has started, so that all of it is stopped, last first, however the process ends. */
export class Lifetime {
  readonly #stops: (() => Promise<unknown>)[] = [];
  #ending: Promise<void> | undefined;

  get isEnding(): boolean {
    return this.#ending !== undefined;
  }

  /** A thing that is still starting when the end comes is waited for, and then stopped. */
  async own<Thing>(start: () => Promise<Thing>, stop: (thing: Thing) => unknown): Promise<Thing> {
    if (this.isEnding) throw new Error('The process is ending.');
    const starting = start();
    this.#stops.push(() => starting.then(stop, () => undefined));
    return starting;
  }

  end(): Promise<void> {
    return (this.#ending ??= this.#stopAll());
  }

  async #stopAll(): Promise<void> {
    for (const stop of this.#stops.toReversed()) {
      await stop().catch((error: unknown) => process.stderr.write(`tandian: ${String(error)}\n`));
    }
  }
}

export interface Process {
  readonly lifetime: Lifetime;
  /** Stops everything, says why in one line if there is a cause, and exits. */
  readonly exit: (cause?: unknown) => void;
}

/** Runs `main` as the whole life of this process, which ends on a signal, a failure, or `exit`. */
export function runProcess(main: (process: Process) => Promise<void>): void {
  // Where memory is plentiful V8 lets the heap quadruple between collections, so that a long export
  // would swell the process with nothing but garbage.
  setFlagsFromString('--heap-growing-percent=30');
  const lifetime = new Lifetime();
  function exit(cause?: unknown): void {
    // npm passes a Ctrl-C on a second time, and work that was cut short fails in its turn.
    if (lifetime.isEnding) return;
    if (cause instanceof StartFailure || cause instanceof Refusal)
      process.stderr.write(`tandian: ${cause.message}\n`);
    else if (cause) console.error(cause);
    void lifetime.end().then(() => process.exit(cause ? 1 : 0));
  }
  for (const signal of SIGNALS) process.on(signal, () => exit());
  process.on('uncaughtException', exit);
  main({ lifetime, exit }).catch(exit);
}
