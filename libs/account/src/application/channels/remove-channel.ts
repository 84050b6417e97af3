import type { AccountId, ChannelId } from '@tandian/kernel';
import { type ChannelDto, toChannelDto } from '../dto/channel-dto';
import type { AccountPorts } from '../ports';

export interface RemoveChannelCommand {
  channelId: ChannelId;
  influencerId: AccountId;
}

export const removeChannel =
  ({ channels }: Pick<AccountPorts, 'channels'>) =>
  async ({ channelId, influencerId }: RemoveChannelCommand): Promise<ChannelDto> =>
    toChannelDto(
      (await channels.update(channelId, (it) => it.remove(influencerId))).state,
      'influencer',
    );
