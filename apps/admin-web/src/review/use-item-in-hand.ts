import { useEffect, useState } from 'react';
import { api } from '../api';
import type { QueueName } from './queues';

/** The API's limit on how many items can be passed over. */
const MAX_SKIPPED = 100;

interface Hand {
  readonly id?: string;
  readonly isTaking?: boolean;
  readonly failure?: unknown;
}

interface Turns {
  /** The item named, else the oldest that is free and has not been passed over. */
  readonly take: (id?: string) => Promise<void>;
  readonly skip: () => Promise<void>;
  readonly putBack: () => void;
}

/** Holds one item at a time, so that no colleague works on the same one. */
function takeTurns(queue: QueueName, show: (hand: Hand) => void): Turns {
  let held: string | undefined;
  let skipped: string[] = [];
  let latest = 0;

  function hold(next: string | undefined): void {
    // A hold that cannot be released runs out by itself.
    if (held && held !== next)
      api.post('/review-queues/{queue}/release', { queue, body: { id: held } }).catch(() => null);
    held = next;
  }

  async function take(id?: string): Promise<void> {
    const turn = ++latest;
    try {
      const item = await api.post('/review-queues/{queue}/take', {
        queue,
        body: { id, skip: skipped },
      });
      if (turn !== latest) return;
      // The item that was named may have been decided meanwhile.
      if (id && !item) return await take();
      hold(item?.id);
      if (!item) skipped = [];
      show({ id: held });
    } catch (failure) {
      if (turn === latest) show({ id: held, failure });
    }
  }

  return {
    take,
    skip() {
      if (held) skipped = [...skipped, held].slice(-MAX_SKIPPED);
      return take();
    },
    putBack() {
      latest++;
      hold(undefined);
    },
  };
}

const ITEM = 'item';

/** The item is named in the address, so a reload or a link comes back to it. */
export function useItemInHand(queue: QueueName): Hand & Turns {
  const [hand, setHand] = useState<Hand>({ isTaking: true });
  const [turns] = useState(() =>
    takeTurns(queue, (next) => {
      history.replaceState(history.state, '', next.id ? `?${ITEM}=${next.id}` : location.pathname);
      setHand(next);
    }),
  );
  useEffect(() => {
    void turns.take(new URLSearchParams(location.search).get(ITEM) ?? undefined);
    return turns.putBack;
  }, [turns]);
  return { ...hand, ...turns };
}
