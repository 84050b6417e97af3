import { setTimeout } from 'node:timers/promises';
import type { Logger } from './logger';

export interface Running {
  stop(): Promise<void>;
}

const PAUSE_AFTER_FAILURE_MS = 1000;

/** Runs `step` until stopped: at once again while it finds work, else after a pause. */
export function repeat(
  name: string,
  pauseMs: number,
  logger: Logger,
  step: () => Promise<'more' | 'idle'>,
): Running {
  const stopping = new AbortController();
  const pause = (ms: number): Promise<unknown> =>
    setTimeout(ms, undefined, { signal: stopping.signal }).catch(() => undefined);

  async function loop(): Promise<void> {
    while (!stopping.signal.aborted) {
      try {
        if ((await step()) === 'idle') await pause(pauseMs);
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
