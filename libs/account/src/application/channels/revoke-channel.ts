import type { ChannelId } from '@tandian/kernel';
import type { ChannelRejection } from '../../domain/channel/channel';
import { type ChannelDto, toChannelDto } from '../dto/channel-dto';
import type { AccountPorts } from '../ports';

export interface RevokeChannelCommand {
  channelId: ChannelId;
  rejection: ChannelRejection;
}

export const revokeChannel =
  ({ channels }: Pick<AccountPorts, 'channels'>) =>
  async ({ channelId, rejection }: RevokeChannelCommand): Promise<ChannelDto> =>
    toChannelDto((await channels.update(channelId, (it) => it.revoke(rejection))).state, 'staff');
