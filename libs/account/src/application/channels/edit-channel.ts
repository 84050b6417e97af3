import type { ChannelId, Viewer } from '@tandian/kernel';
import type { ChannelClaim } from '../../domain/channel/channel';
import { type ChannelDto, toChannelDto } from '../dto/channel-dto';
import type { AccountPorts } from '../ports';

export interface EditChannelCommand extends ChannelClaim {
  channelId: ChannelId;
  by: Viewer;
}

export const editChannel =
  ({ channels, uploads, clock }: Pick<AccountPorts, 'channels' | 'uploads' | 'clock'>) =>
  async ({ channelId, by, followers, screenshotId }: EditChannelCommand): Promise<ChannelDto> => {
    await uploads.assertUploaded(by.accountId, 'evidence', [screenshotId]);
    const channel = await channels.update(channelId, (it) =>
      it.edit(by, { followers, screenshotId }, clock.now()),
    );
    return toChannelDto(channel.state, by.party);
  };
