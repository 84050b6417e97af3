import type { ChannelId, Viewer } from '@tandian/kernel';
import type { ChannelRejection } from '../../domain/channel/channel';
import { type ChannelDto, toChannelDto } from '../dto/channel-dto';
import type { AccountPorts } from '../ports';

export interface RevokeChannelCommand {
  channelId: ChannelId;
  by: Viewer;
  rejection: ChannelRejection;
}

export const revokeChannel =
  ({ channels }: Pick<AccountPorts, 'channels'>) =>
  async ({ channelId, by, rejection }: RevokeChannelCommand): Promise<ChannelDto> =>
    toChannelDto(
      (await channels.update(channelId, (it) => it.revoke(by, rejection))).state,
      by.party,
    );
