import { values } from '@tandian/contracts';
import type { Party } from '@tandian/kernel';
import { z } from 'zod';
import {
  channelActions,
  channelRejectionReasons,
  type ChannelState,
  channelStatuses,
} from '../../domain/channel/channel';
import { proofCodeOf } from '../../domain/channel/proof';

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
    proofCode: z.string().describe("For the influencer to put in the profile's bio."),
    ownershipProven: z.boolean().describe('Staff have seen the code there.'),
    screenshotId: values.imageId.nullable(),
    rejection: values.rejectionOf(channelRejectionReasons).nullable(),
    createdAt: values.instant,
    signals: values.signals,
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
  proofCode: proofCodeOf(channel.id),
  ownershipProven: channel.ownershipProven,
  screenshotId: channel.screenshotId,
  rejection: channel.rejection,
  createdAt: channel.createdAt,
  actions: channelActions(channel, party),
});
