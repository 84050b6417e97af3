import { addDays } from '@tandian/kernel';
import type { Erasure } from '../gateways/erasures';
import type { TaskPorts } from '../ports';

/** A chain may have a great many tasks, and one transaction must not lock them all. */
const TASKS_AT_ONCE = 200;

export const erasePerson =
  ({
    tasks,
    blocks,
    conversations,
    favourites,
    erasures,
    rules,
    clock,
  }: Pick<
    TaskPorts,
    'tasks' | 'blocks' | 'conversations' | 'favourites' | 'erasures' | 'rules' | 'clock'
  >) =>
  async ({ accountId, after }: Erasure): Promise<void> => {
    const now = clock.now();
    if (!after) {
      await blocks.forget(accountId, addDays(now, rules.daysToRemember));
      await favourites.forget(accountId);
    }
    const ids = await tasks.findIdsInvolving(accountId, after ?? null, TASKS_AT_ONCE);
    await tasks.updateEach(ids, (task) => task.forget(accountId, now));
    await conversations.eraseMessagesOf(accountId, ids);
    if (ids.length === TASKS_AT_ONCE)
      await erasures.continueLater({ accountId, after: ids.at(-1) });
  };
