import {
  channelDto,
  channelStatuses,
  NotAProfile,
  parseFollowerCount,
  ProfileTaken,
} from '@tandian/account';
import { linkRefusals, pastedText } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { ContentLink, WrongPlatform } from '@tandian/content-links';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import { IllegalTransition, UnknownImage } from '@tandian/kernel';
import { z } from 'zod';

const access = ['influencer'] as const;
const channelParam = input.idParam(values.channelId);

const claim = {
  followers: input.parsedBy(
    z.union([z.number(), z.string().max(40)]).describe('A number, or text such as 1.2万 or 12k.'),
    parseFollowerCount,
  ),
  screenshotId: values.imageId.nullable().default(null),
};

export const channelRoutes = ({ account }: Application): Route[] => [
  route({
    name: 'addChannel',
    summary: 'Add my profile on a content platform, for staff to review',
    method: 'post',
    path: '/channels',
    access,
    creates: 'keyed',
    body: z.object({
      platform: values.platform,
      profileUrl: pastedText,
      ...claim,
      challenge: z
        .boolean()
        .optional()
        .describe(
          'If another account has this profile and has not proved it, ask to take it by proof.',
        ),
    }),
    returns: channelDto,
    refusals: [...linkRefusals, WrongPlatform, NotAProfile, ProfileTaken, UnknownImage],
    handle: ({ caller, body: { profileUrl, ...body } }) =>
      account.addChannel({
        ...body,
        by: caller,
        profile: ContentLink.find(profileUrl, 'profileUrl'),
      }),
  }),
  route({
    name: 'listChannels',
    summary: 'My channels',
    method: 'get',
    path: '/channels',
    access,
    query: input.pageByStatus(channelStatuses),
    returns: pageOf(channelDto),
    handle: ({ caller, query }) => account.listChannels({ ...query, by: caller }),
  }),
  route({
    name: 'getChannel',
    summary: 'One of my channels',
    method: 'get',
    path: '/channels/{id}',
    access,
    params: channelParam,
    returns: channelDto,
    handle: ({ caller, params }) => account.getChannel({ by: caller, channelId: params.id }),
  }),
  route({
    name: 'editChannel',
    summary: 'Give a new follower count; a higher one, or any after a rejection, goes to review',
    method: 'patch',
    path: '/channels/{id}',
    access,
    params: channelParam,
    body: z.object(claim),
    returns: channelDto,
    refusals: [IllegalTransition, ProfileTaken, UnknownImage],
    handle: ({ caller, params, body }) =>
      account.editChannel({ ...body, channelId: params.id, by: caller }),
  }),
  route({
    name: 'askForProof',
    summary: "Ask staff to look for the channel's code in my profile's bio",
    method: 'post',
    path: '/channels/{id}/ask-for-proof',
    access,
    params: channelParam,
    returns: channelDto,
    refusals: [IllegalTransition],
    handle: ({ caller, params }) => account.askForProof({ channelId: params.id, by: caller }),
  }),
  route({
    name: 'removeChannel',
    summary: 'Remove a channel',
    method: 'delete',
    path: '/channels/{id}',
    access,
    params: channelParam,
    returns: channelDto,
    refusals: [IllegalTransition],
    handle: ({ caller, params }) => account.removeChannel({ channelId: params.id, by: caller }),
  }),
];
