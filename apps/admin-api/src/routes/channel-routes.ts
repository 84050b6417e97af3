import {
  channelDto,
  channelRejectionReasons,
  channelStatuses,
  ProfileTaken,
  ProofRequired,
} from '@tandian/account';
import { withSignals } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import { IllegalTransition, staffRoles } from '@tandian/kernel';
import { z } from 'zod';
import { reviewers } from './access';
import { decisionRoutes } from './decision-routes';

export const channelRoutes = ({ account, review }: Application): Route[] => [
  route({
    name: 'listChannels',
    summary: 'Channels',
    method: 'get',
    path: '/channels',
    access: staffRoles,
    query: input.pageByStatus(channelStatuses).extend({ accountId: values.accountId.optional() }),
    returns: pageOf(channelDto),
    handle: ({ caller, query }) =>
      withSignals(review, 'channel').page(caller, account.listChannels({ ...query, by: caller })),
  }),
  route({
    name: 'getChannel',
    summary: 'A channel',
    method: 'get',
    path: '/channels/{id}',
    access: staffRoles,
    params: input.idParam(values.channelId),
    returns: channelDto,
    handle: ({ caller, params }) =>
      withSignals(review, 'channel').one(
        caller,
        account.getChannel({ by: caller, channelId: params.id }),
      ),
  }),
  route({
    name: 'revokeChannel',
    summary: 'Take back the approval of a channel, which frees its profile',
    method: 'post',
    path: '/channels/{id}/revoke',
    access: reviewers,
    params: input.idParam(values.channelId),
    body: input.rejection(channelRejectionReasons),
    returns: channelDto,
    refusals: [IllegalTransition],
    handle: ({ caller, params, body }) =>
      account.revokeChannel({ by: caller, channelId: params.id, rejection: body }),
  }),
  ...decisionRoutes({
    noun: 'Channel',
    path: '/channels',
    id: values.channelId,
    reasons: channelRejectionReasons,
    refusals: [ProfileTaken, ProofRequired],
    approval: z.object({
      ownershipProven: z
        .boolean()
        .optional()
        .describe("You have seen the channel's proofCode in the profile's bio."),
    }),
    returns: channelDto,
    approve: (channelId, by, approval) => account.approveChannel({ ...approval, channelId, by }),
    reject: (channelId, by, rejection) => account.rejectChannel({ channelId, by, rejection }),
  }),
];
