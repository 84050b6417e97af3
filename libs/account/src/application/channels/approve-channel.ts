import type { ChannelId } from '@tandian/kernel';
import { type ChannelDto, toChannelDto } from '../channel-dto';
import type { AccountPorts } from '../ports';

export interface ApproveChannelCommand {
  channelId: ChannelId;
}

export const approveChannel =
  ({ channels, clock }: Pick<AccountPorts, 'channels' | 'clock'>) =>
  async ({ channelId }: ApproveChannelCommand): Promise<ChannelDto> =>
    toChannelDto(
      (await channels.update(channelId, (it) => it.approve(clock.now()))).state,
      'staff',
    );
