import type { Application } from '@tandian/composition';
import { input, type Route, route } from '@tandian/http';
import { consentDto, documentKinds, legalDocumentDto, TermsChanged } from '@tandian/marketplace';
import { z } from 'zod';

const version = z.int().min(1).max(1_000_000);

export const legalDocumentRoute = ({ marketplace }: Application): Route =>
  route({
    name: 'getLegalDocument',
    summary: 'The terms or the privacy policy: the version in force, or an earlier one',
    method: 'get',
    path: '/legal/{kind}',
    access: 'anyone',
    params: z.object({ kind: z.enum(documentKinds) }),
    query: z.object({ version: input.queryNumber(version).optional() }),
    returns: legalDocumentDto,
    handle: ({ params, query }) => marketplace.getDocument({ ...params, ...query }),
  });

export const consentRoutes = ({ marketplace }: Application): Route[] => [
  route({
    name: 'getMyConsent',
    summary: 'Whether I have yet to agree to the terms in force',
    method: 'get',
    path: '/me/consent',
    access: 'signed_in',
    returns: consentDto,
    handle: ({ caller }) => marketplace.getConsent({ by: caller }),
  }),
  route({
    name: 'giveConsent',
    summary: 'Agree to the version of the terms that I have read',
    method: 'post',
    path: '/me/consent',
    access: 'signed_in',
    body: z.object({ termsVersion: version }),
    returns: consentDto,
    refusals: [TermsChanged],
    handle: ({ caller, body }) => marketplace.giveConsent({ by: caller, ...body }),
  }),
];
