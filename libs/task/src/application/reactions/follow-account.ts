import type { AccountId, ChannelId } from '@tandian/kernel';
import type { TaskPorts } from '../ports';

/** Asks whether the account is suspended now, so the order in which the news is heard does not matter. */
export const followSuspension =
  ({ tasks, suspensions, clock }: Pick<TaskPorts, 'tasks' | 'suspensions' | 'clock'>) =>
  async ({ accountId }: { accountId: AccountId }): Promise<void> => {
    const ids = await tasks.findUnfinishedIdsInvolving(accountId);
    await suspensions.whileUnchanged([accountId], (sinceOf) =>
      tasks.updateEach(ids, (task) =>
        task.followAccount(accountId, sinceOf(accountId), clock.now()),
      ),
    );
  };

export const followRevokedChannel =
  ({ tasks, clock }: Pick<TaskPorts, 'tasks' | 'clock'>) =>
  async ({
    accountId,
    channelId,
    reason,
  }: {
    accountId: AccountId;
    channelId: ChannelId;
    reason: string;
  }): Promise<void> => {
    await tasks.updateEach(await tasks.findIdsOfChannel(accountId, channelId), (task) =>
      task.loseChannel(channelId, reason === 'not_the_owner', clock.now()),
    );
  };
