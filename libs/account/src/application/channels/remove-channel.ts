import type { ChannelId, Viewer } from '@tandian/kernel';
import { type ChannelDto, toChannelDto } from '../dto/channel-dto';
import type { AccountPorts } from '../ports';

export interface RemoveChannelCommand {
  channelId: ChannelId;
  by: Viewer;
}

export const removeChannel =
  ({ channels }: Pick<AccountPorts, 'channels'>) =>
  async ({ channelId, by }: RemoveChannelCommand): Promise<ChannelDto> =>
    toChannelDto((await channels.update(channelId, (it) => it.remove(by))).state, by.party);
