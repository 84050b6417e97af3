import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import { UnknownImage } from '@tandian/kernel';
import {
  ChangedMeanwhile,
  ColourLikeDanger,
  ColourTooPale,
  documentKinds,
  documentLimits,
  InvalidRule,
  marketplaceDto,
  NotAColour,
  profileLimits,
  RulePinned,
  SafeguardRequired,
  settingChangeDto,
} from '@tandian/marketplace';
import { z } from 'zod';
import { admins } from './access';

const revision = z.int().nonnegative().describe('Of the marketplace, when you read it.');

const profileChanges = z
  .object({
    name: input.text(profileLimits.name.max).nullable(),
    logoId: values.imageId.nullable(),
    colour: input.text(20).nullable().meta({ example: '#0f766e' }),
    supportContact: input
      .text(profileLimits.supportContact.max)
      .nullable()
      .meta({ example: '400-000-0000' }),
    filingNumber: input
      .text(profileLimits.filingNumber.max)
      .nullable()
      .meta({ example: '浙ICP备00000000号-1' }),
  })
  .partial();

export const marketplaceRoutes = ({ marketplace }: Application): Route[] => [
  route({
    name: 'getMarketplace',
    summary: "The marketplace's profile, legal documents and rules",
    method: 'get',
    path: '/marketplace',
    access: admins,
    returns: marketplaceDto,
    handle: ({ language }) => marketplace.getMarketplace({ language }),
  }),
  route({
    name: 'editMarketplace',
    summary: 'Change the name, logo, colour, support contact or filing number. Null clears one',
    method: 'patch',
    path: '/marketplace',
    access: admins,
    body: profileChanges.extend({ revision }),
    returns: marketplaceDto,
    refusals: [ChangedMeanwhile, UnknownImage, NotAColour, ColourTooPale, ColourLikeDanger],
    handle: ({ caller, language, body: { revision, ...changes } }) =>
      marketplace.editProfile({ by: caller, language, revision, changes }),
  }),
  route({
    name: 'publishLegalDocument',
    summary: 'Publish a new version of the terms or the privacy policy. Null withdraws it',
    method: 'put',
    path: '/marketplace/legal/{kind}',
    access: admins,
    params: z.object({ kind: z.enum(documentKinds) }),
    body: z.object({ revision, text: input.text(documentLimits.text.max).nullable() }),
    returns: marketplaceDto,
    refusals: [ChangedMeanwhile],
    handle: ({ caller, language, params, body }) =>
      marketplace.publishDocument({ by: caller, language, ...params, ...body }),
  }),
  route({
    name: 'setRule',
    summary: 'Set a business rule or a list of words. Null gives it its default again',
    method: 'put',
    path: '/marketplace/rules/{rule}',
    access: admins,
    params: z.object({ rule: z.string().max(100).meta({ example: 'daysToAccept' }) }),
    body: z.object({
      revision,
      value: z.union([z.int(), z.boolean(), z.array(z.string().trim()), z.null()]),
    }),
    returns: marketplaceDto,
    refusals: [ChangedMeanwhile, InvalidRule, RulePinned, SafeguardRequired],
    handle: ({ caller, language, params, body }) =>
      marketplace.setRule({ by: caller, language, ...params, ...body }),
  }),
  route({
    name: 'listMarketplaceChanges',
    summary: 'Who changed which setting, when, and from what to what, newest first',
    method: 'get',
    path: '/marketplace/changes',
    access: admins,
    query: z.object(input.page),
    returns: pageOf(settingChangeDto),
    handle: ({ query }) => marketplace.listChanges(query),
  }),
];
