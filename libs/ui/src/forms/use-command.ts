import { useRef, useState } from 'react';
import { refresh } from '../api/cache';
import { messageOf } from '../api/problem';
import { toast } from '../elements/toast';

interface Options {
  readonly changesNothing?: boolean;
  /** By default the failure is shown for a few seconds. */
  readonly onFailure?: (error: unknown) => void;
}

export interface Command {
  readonly busy: boolean;
  /** Does nothing while the last run is still going. */
  readonly run: (work: () => unknown) => void;
}

export function useCommand({ changesNothing, onFailure }: Options = {}): Command {
  const [busy, setBusy] = useState(false);
  // State would be too late for two presses within one frame.
  const running = useRef(false);

  async function run(work: () => unknown): Promise<void> {
    if (running.current) return;
    running.current = true;
    setBusy(true);
    try {
      await work();
      if (!changesNothing) await refresh();
    } catch (error) {
      if (onFailure) onFailure(error);
      else toast(messageOf(error), 'bad');
      // A refusal often means that the screen is out of date.
      if (!changesNothing && !onFailure) void refresh();
    } finally {
      running.current = false;
      setBusy(false);
    }
  }
  return { busy, run: (work) => void run(work) };
}
