import type { AccountId, ChannelId, Page, PageRequest, Party, Role, Viewer } from '@tandian/kernel';
import type { AccountStatus } from '../domain/account/account';
import type { ChannelStatus } from '../domain/channel/channel';
import type { AccountDto } from './dto/account-dto';
import type { ChannelDto } from './dto/channel-dto';
import type { BusinessDto, MemberDto } from './dto/team-dto';

export interface AccountQueries {
  getAccount(query: { accountId: AccountId; party: Party }): Promise<AccountDto>;
  /** For staff. `q` is part of a phone, an e-mail address or a nickname. */
  listAccounts(
    query: PageRequest & { status?: AccountStatus; roles?: readonly Role[]; q?: string },
  ): Promise<Page<AccountDto>>;
  getChannel(query: { by: Viewer; channelId: ChannelId }): Promise<ChannelDto>;
  listChannels(
    query: PageRequest & { by: Viewer; status?: ChannelStatus; accountId?: AccountId },
  ): Promise<Page<ChannelDto>>;
}

export interface TeamQueries {
  listMembers(query: PageRequest & { by: Viewer }): Promise<Page<MemberDto>>;
  listBusinesses(query: PageRequest & { by: Viewer }): Promise<Page<BusinessDto>>;
}
