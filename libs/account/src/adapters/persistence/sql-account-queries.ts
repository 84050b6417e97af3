import { given, newestFirst, type Prisma, type Rows } from '@tandian/database';
import { found, type Viewer } from '@tandian/kernel';
import { matching } from '@tandian/search';
import type { AccountQueries } from '../../application/account-queries';
import { toAccountDto } from '../../application/dto/account-dto';
import { toChannelDto } from '../../application/dto/channel-dto';
import { accountLifeCycle } from '../../domain/account/account';
import { channelLifeCycle } from '../../domain/channel/channel';
import type { AccountDatabase } from './account-database';
import { toAccountState } from './sql-account-repository';
import { toChannelState } from './sql-channel-repository';

const channelsSeenBy = ({ party, accountId }: Viewer): Prisma.ChannelWhereInput =>
  party === 'staff' ? {} : { accountId };

export const sqlAccountQueries = (database: AccountDatabase): AccountQueries => ({
  async getAccount({ accountId, party }) {
    const row = await database.client.account.findUnique({ where: { id: accountId } });
    return toAccountDto(toAccountState(found(row, accountLifeCycle.subject)), party);
  },

  listAccounts: ({ status, roles, q, ...request }) =>
    newestFirst(
      request,
      database.client.account,
      {
        ...given({ status }),
        ...(roles && { roles: { hasSome: [...roles] } }),
        ...matching(q),
      },
      (row: Rows.Account) => toAccountDto(toAccountState(row), 'staff'),
    ),

  async getChannel({ by, channelId }) {
    const row = await database.client.channel.findFirst({
      where: { id: channelId, ...channelsSeenBy(by) },
    });
    return toChannelDto(toChannelState(found(row, channelLifeCycle.subject)), by.party);
  },

  listChannels: ({ by, status, accountId, ...request }) =>
    newestFirst(
      request,
      database.client.channel,
      { status: status ?? { not: 'removed' }, ...given({ accountId }), ...channelsSeenBy(by) },
      (row: Rows.Channel) => toChannelDto(toChannelState(row), by.party),
    ),
});
