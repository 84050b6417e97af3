import type { AccountId, ChannelId } from '@tandian/kernel';
import type { ChannelClaim } from '../../domain/channel/channel';
import { type ChannelDto, toChannelDto } from '../dto/channel-dto';
import type { AccountPorts } from '../ports';

export interface EditChannelCommand extends ChannelClaim {
  channelId: ChannelId;
  influencerId: AccountId;
}

export const editChannel =
  ({ channels, uploads, clock }: Pick<AccountPorts, 'channels' | 'uploads' | 'clock'>) =>
  async ({
    channelId,
    influencerId,
    followers,
    screenshotId,
  }: EditChannelCommand): Promise<ChannelDto> => {
    await uploads.assertUploaded(influencerId, 'evidence', [screenshotId]);
    const channel = await channels.update(channelId, (it) =>
      it.edit(influencerId, { followers, screenshotId }, clock.now()),
    );
    return toChannelDto(channel.state, 'influencer');
  };
