import type { SignalSource } from '@tandian/contracts';
import type { AccountRules } from '../../domain/account-rules';
import { signalsOfChannel } from '../../domain/channel/channel-signals';
import type { AccountDatabase } from '../persistence/account-database';
import { toAccountState } from '../persistence/sql-account-repository';
import { toChannelState } from '../persistence/sql-channel-repository';

export const channelSignalSource =
  (database: AccountDatabase, rules: AccountRules): SignalSource =>
  async (ids) => {
    const channels = await database.client.channel.findMany({ where: { id: { in: [...ids] } } });
    const owners = await database.client.account.findMany({
      where: { id: { in: channels.map((it) => it.accountId) } },
    });
    return new Map(
      owners
        .map(toAccountState)
        .flatMap((owner) =>
          channels
            .filter(({ accountId }) => accountId === owner.id)
            .map((row) => [row.id, signalsOfChannel(toChannelState(row), owner, rules.wordList)]),
        ),
    );
  };
