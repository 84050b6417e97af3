import type { ChannelId } from '@tandian/kernel';
import type { ChannelRejection } from '../../domain/channel/channel';
import { type ChannelDto, toChannelDto } from '../dto/channel-dto';
import type { AccountPorts } from '../ports';

export interface RejectChannelCommand {
  channelId: ChannelId;
  rejection: ChannelRejection;
}

export const rejectChannel =
  ({ channels, clock }: Pick<AccountPorts, 'channels' | 'clock'>) =>
  async ({ channelId, rejection }: RejectChannelCommand): Promise<ChannelDto> =>
    toChannelDto(
      (await channels.update(channelId, (it) => it.reject(rejection, clock.now()))).state,
      'staff',
    );
