import type { ChannelId, Viewer } from '@tandian/kernel';
import type { ChannelRejection } from '../../domain/channel/channel';
import { type ChannelDto, toChannelDto } from '../dto/channel-dto';
import type { AccountPorts } from '../ports';

export interface RejectChannelCommand {
  channelId: ChannelId;
  by: Viewer;
  rejection: ChannelRejection;
}

export const rejectChannel =
  ({ channels, clock }: Pick<AccountPorts, 'channels' | 'clock'>) =>
  async ({ channelId, by, rejection }: RejectChannelCommand): Promise<ChannelDto> =>
    toChannelDto(
      (await channels.update(channelId, (it) => it.reject(by, rejection, clock.now()))).state,
      by.party,
    );
