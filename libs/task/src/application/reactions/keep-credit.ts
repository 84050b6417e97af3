import type { AccountId, TaskId } from '@tandian/kernel';
import type { TaskPorts } from '../ports';

export type CreditPorts = Pick<TaskPorts, 'standings' | 'rules' | 'clock'>;

export const recountCredit =
  ({ standings, rules, clock }: CreditPorts) =>
  async ({ influencerId }: { influencerId: AccountId }): Promise<void> => {
    await standings.updateWithHistory(influencerId, (standing, history) =>
      standing.recount(history, rules.credit, clock.now()),
    );
  };

export const restoreCredit =
  ({ standings, rules, clock }: CreditPorts) =>
  async ({
    influencerId,
    taskId,
    ended,
  }: {
    influencerId: AccountId;
    taskId: TaskId;
    ended: boolean;
  }): Promise<void> => {
    if (!ended) return;
    await standings.updateWithHistory(influencerId, (standing, history) =>
      standing.excuse(taskId, history, rules.credit, clock.now()),
    );
  };

/** Deleting the account does not end the duty to keep a post up, so the penalty reaches whoever came back. */
export const penaliseTakedown =
  ({ standings, rules }: CreditPorts) =>
  async (
    { influencerId, taskId }: { influencerId: AccountId; taskId: TaskId },
    { occurredAt }: { occurredAt: Date },
  ): Promise<void> => {
    const { closed } = (await standings.get(influencerId)).state;
    const heirIds = closed ? await standings.findHeirIds(influencerId) : [];
    await standings.updateEach([influencerId, ...heirIds], (standing) =>
      standing.penaliseTakedown(taskId, rules.credit, occurredAt),
    );
  };

export const inheritRecord =
  ({ standings, blocks, rules, clock }: CreditPorts & Pick<TaskPorts, 'blocks'>) =>
  async ({ accountId, formerId }: { accountId: AccountId; formerId: AccountId }): Promise<void> => {
    for (const merchantId of await blocks.findBlockersOf(formerId))
      await blocks.set(merchantId, accountId, true);
    const former = (await standings.findMany([formerId]))(formerId);
    await standings.updateWithHistory(accountId, (standing) =>
      standing.inherit(former, rules.credit, clock.now()),
    );
  };
