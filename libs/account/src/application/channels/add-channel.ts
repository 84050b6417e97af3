import type { ContentLink } from '@tandian/content-links';
import type { ContentPlatform, Viewer } from '@tandian/kernel';
import { Channel, type ChannelClaim } from '../../domain/channel/channel';
import { type ChannelDto, toChannelDto } from '../dto/channel-dto';
import type { AccountPorts } from '../ports';

export interface AddChannelCommand extends ChannelClaim {
  by: Viewer;
  platform: ContentPlatform;
  profile: ContentLink;
  /** The caller will prove a profile that another account has. */
  challenge?: boolean;
}

export const addChannel =
  ({
    accounts,
    channels,
    uploads,
    clock,
  }: Pick<AccountPorts, 'accounts' | 'channels' | 'uploads' | 'clock'>) =>
  async ({
    by,
    platform,
    profile,
    followers,
    screenshotId,
    challenge,
  }: AddChannelCommand): Promise<ChannelDto> => {
    await uploads.assertUploaded(by.accountId, 'evidence', [screenshotId]);
    const holder = challenge ? await channels.findHolderOf(profile) : undefined;
    const channel = Channel.add(
      by,
      platform,
      profile,
      { followers, screenshotId },
      clock.now(),
      holder?.state,
    );
    await accounts.whileLocked([by.accountId], async () => {
      (await accounts.get(by.accountId)).assertNotDeleted();
      await channels.add(channel);
    });
    return toChannelDto(channel.state, by.party);
  };
