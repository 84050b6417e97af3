import {
  channelDto,
  channelRejectionReasons,
  channelStatuses,
  ProfileTaken,
} from '@tandian/account';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import { IllegalTransition, staffRoles } from '@tandian/kernel';
import { reviewers } from './access';
import { decisionRoutes } from './decision-routes';

export const channelRoutes = ({ account }: Application): Route[] => [
  route({
    name: 'listChannels',
    summary: 'Channels',
    method: 'get',
    path: '/channels',
    access: staffRoles,
    query: input.pageByStatus(channelStatuses).extend({ accountId: values.accountId.optional() }),
    returns: pageOf(channelDto),
    handle: ({ caller, query }) => account.listChannels({ ...query, by: caller }),
  }),
  route({
    name: 'getChannel',
    summary: 'A channel',
    method: 'get',
    path: '/channels/{id}',
    access: staffRoles,
    params: input.idParam(values.channelId),
    returns: channelDto,
    handle: ({ caller, params }) => account.getChannel({ by: caller, channelId: params.id }),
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
    refusals: [ProfileTaken],
    returns: channelDto,
    approve: (channelId, by) => account.approveChannel({ channelId, by }),
    reject: (channelId, by, rejection) => account.rejectChannel({ channelId, by, rejection }),
  }),
];
