import { digitsInput } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import { IllegalTransition } from '@tandian/kernel';
import {
  CUSTOMER_CODE_DIGITS,
  CustomerCodeNotInUse,
  redemptionDto,
  tillDto,
  TooLateToUndo,
  UnknownCustomerCode,
} from '@tandian/task';
import { z } from 'zod';

const access = ['merchant', 'manager'] as const;

export const redemptionRoutes = ({ task, platform: { region } }: Application): Route[] => [
  route({
    name: 'getTill',
    summary:
      "Whether customers may come with influencers' codes to the stores that I own or work at",
    method: 'get',
    path: '/till',
    access,
    returns: tillDto,
    handle: ({ caller }) => task.getTill({ by: caller }),
  }),
  route({
    name: 'redeemCode',
    summary: "Count a customer who quotes an influencer's code at the till, as owner or clerk",
    method: 'post',
    path: '/redemptions',
    access,
    creates: 'keyed',
    body: z.object({ code: digitsInput(CUSTOMER_CODE_DIGITS), bill: input.money(region) }),
    returns: redemptionDto,
    refusals: [UnknownCustomerCode, CustomerCodeNotInUse],
    handle: ({ caller, body }) => task.redeemCode({ ...body, by: caller }),
  }),
  route({
    name: 'listRedemptions',
    summary: 'Those of my business, and those that I entered as a clerk',
    method: 'get',
    path: '/redemptions',
    access,
    query: z.object(input.page),
    returns: pageOf(redemptionDto),
    handle: ({ caller, query }) => task.listRedemptions({ ...query, by: caller }),
  }),
  route({
    name: 'undoRedemption',
    summary: 'Take back an entry that was a slip',
    method: 'post',
    path: '/redemptions/{id}/undo',
    access,
    params: input.idParam(values.idOf('redemption')),
    returns: redemptionDto,
    refusals: [IllegalTransition, TooLateToUndo],
    handle: ({ caller, params }) => task.undoRedemption({ redemptionId: params.id, by: caller }),
  }),
];
