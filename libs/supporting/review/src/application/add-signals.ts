import type { ReviewQueue, SignalSubject } from '@tandian/contracts';
import type { Language } from '@tandian/kernel';
import type { ReviewPorts } from './ports';

export type SignalsDto = { signals: { code: string; detail: string }[] };

/** Gives records, for staff, the signals that their own context raises. */
export const addSignals =
  ({ signals }: Pick<ReviewPorts, 'signals'>) =>
  async <Item extends { id: string }>(
    subject: SignalSubject | undefined,
    items: readonly Item[],
    language: Language,
  ): Promise<(Item & SignalsDto)[]> => {
    const found =
      subject && items.length > 0 ? await signals[subject](items.map(({ id }) => id)) : undefined;
    return items.map((item) => ({
      ...item,
      signals: (found?.get(item.id) ?? []).map(({ code, detail }) => ({
        code,
        detail: detail[language],
      })),
    }));
  };

/** Requests for a store and transfers have no signals. */
export function subjectOf(queue: ReviewQueue): SignalSubject | undefined {
  if (queue === 'bindings' || queue === 'transfers') return undefined;
  const own: Partial<Record<ReviewQueue, SignalSubject>> = {
    stores: 'store',
    channels: 'channel',
    orders: 'order',
  };
  return own[queue] ?? 'task';
}
