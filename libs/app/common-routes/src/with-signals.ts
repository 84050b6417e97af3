import type { Application } from '@tandian/composition';
import type { SignalSubject } from '@tandian/contracts';
import type { Caller } from '@tandian/http';
import type { Page } from '@tandian/kernel';

interface WithSignals {
  one<Item extends { id: string }>(caller: Caller, reading: Promise<Item>): Promise<Item>;
  page<Item extends { id: string }>(
    caller: Caller,
    reading: Promise<Page<Item>>,
  ): Promise<Page<Item>>;
}

/** Adds the signals of what a member of staff reads. Anyone else gets the records as they are. */
export function withSignals(
  { addSignals }: Application['review'],
  subject: SignalSubject,
): WithSignals {
  const add = <Item extends { id: string }>(
    { party, language }: Caller,
    items: Item[],
  ): Promise<Item[]> =>
    party === 'staff' ? addSignals(subject, items, language) : Promise.resolve(items);
  return {
    async one(caller, reading) {
      const item = await reading;
      return (await add(caller, [item]))[0] ?? item;
    },
    async page(caller, reading) {
      const { data, nextCursor } = await reading;
      return { data: await add(caller, [...data]), nextCursor };
    },
  };
}
