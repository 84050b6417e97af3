import { setTimeout } from 'node:timers/promises';
import type { Logger } from './logger';

export interface Running {
  stop(): Promise<void>;
}

const PAUSE_AFTER_FAILURE_MS = 1000;

/** Runs `step` until stopped: at once again while it finds work, else every so often. */
export function repeat(
  name: string,
  everyMs: number,
  logger: Logger,
  step: () => Promise<'more' | 'idle'>,
): Running {
  const stopping = new AbortController();
  const pause = (ms: number): Promise<unknown> =>
    setTimeout(ms, undefined, { signal: stopping.signal }).catch(() => undefined);

  async function loop(): Promise<void> {
    while (!stopping.signal.aborted) {
      try {
        const nextAt = performance.now() + everyMs;
        if ((await step()) === 'idle') await pause(Math.max(0, nextAt - performance.now()));
      } catch (err) {
        logger.warn({ err }, `${name} failed and will be tried again`);
        await pause(PAUSE_AFTER_FAILURE_MS);
      }
    }
  }

  const done = loop();
  return {
    stop: () => {
      stopping.abort();
      return done;
    },
  };
}
