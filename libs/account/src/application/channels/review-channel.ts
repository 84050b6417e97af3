import type { ChannelId } from '@tandian/kernel';
import type { ChannelRejection } from '../../domain/channel/channel';
import { type ChannelDto, toChannelDto } from '../channel-dto';
import type { AccountPorts } from '../ports';

type Ports = Pick<AccountPorts, 'channels' | 'clock'>;

export const approveChannel =
  ({ channels, clock }: Ports) =>
  async ({ channelId }: { channelId: ChannelId }): Promise<ChannelDto> =>
    toChannelDto(
      (await channels.update(channelId, (it) => it.approve(clock.now()))).state,
      'staff',
    );

export interface RejectChannelCommand {
  channelId: ChannelId;
  rejection: ChannelRejection;
}

export const rejectChannel =
  ({ channels, clock }: Ports) =>
  async ({ channelId, rejection }: RejectChannelCommand): Promise<ChannelDto> =>
    toChannelDto(
      (await channels.update(channelId, (it) => it.reject(rejection, clock.now()))).state,
      'staff',
    );
