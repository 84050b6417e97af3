import type { ContentLink } from '@tandian/content-links';
import type { AccountId, ContentPlatform } from '@tandian/kernel';
import { Channel, type ChannelClaim } from '../../domain/channel/channel';
import { type ChannelDto, toChannelDto } from '../dto/channel-dto';
import type { AccountPorts } from '../ports';

export interface AddChannelCommand extends ChannelClaim {
  influencerId: AccountId;
  platform: ContentPlatform;
  profile: ContentLink;
}

export const addChannel =
  ({
    accounts,
    channels,
    uploads,
    clock,
  }: Pick<AccountPorts, 'accounts' | 'channels' | 'uploads' | 'clock'>) =>
  async ({
    influencerId,
    platform,
    profile,
    followers,
    screenshotId,
  }: AddChannelCommand): Promise<ChannelDto> => {
    await uploads.assertUploaded(influencerId, 'evidence', [screenshotId]);
    const channel = Channel.add(
      influencerId,
      platform,
      profile,
      { followers, screenshotId },
      clock.now(),
    );
    await accounts.whileLocked(influencerId, async () => {
      (await accounts.get(influencerId)).assertNotDeleted();
      await channels.add(channel);
    });
    return toChannelDto(channel.state, 'influencer');
  };
