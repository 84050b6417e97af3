import { values } from '@tandian/contracts';
import type { Party } from '@tandian/kernel';
import { z } from 'zod';
import {
  channelActions,
  channelRejectionReasons,
  type ChannelState,
  channelStatuses,
} from '../../domain/channel/channel';

export const channelDto = z
  .object({
    id: values.channelId,
    status: z.enum(channelStatuses),
    accountId: values.accountId,
    platform: values.platform,
    profileUrl: z.string(),
    shortLink: values.orNull(values.shortLink),
    followers: z.int(),
    approvedFollowers: z.int().nullable().describe('The count that offers go by.'),
    screenshotId: values.imageId.nullable(),
    rejection: values.rejectionOf(channelRejectionReasons).nullable(),
    createdAt: values.instant,
    actions: values.actions,
  })
  .meta({ id: 'Channel' });
export type ChannelDto = z.output<typeof channelDto>;

export const toChannelDto = (channel: ChannelState, party: Party): ChannelDto => ({
  id: channel.id,
  status: channel.status,
  accountId: channel.accountId,
  platform: channel.profile.platform,
  profileUrl: channel.profile.url,
  shortLink: channel.linkCheck && values.shortLink.parse(channel.linkCheck),
  followers: channel.followers,
  approvedFollowers: channel.approvedFollowers,
  screenshotId: channel.screenshotId,
  rejection: channel.rejection,
  createdAt: channel.createdAt,
  actions: channelActions(channel, party),
});
