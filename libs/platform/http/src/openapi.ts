import {
  OpenApiGeneratorV31,
  type ResponseConfig,
  type RouteConfig,
} from '@asteasolutions/zod-to-openapi';
import { InvalidCursor } from '@tandian/database';
import {
  NotFound,
  type RefusalType,
  staffRoles,
  teamRoles,
  TooManyRequests,
  Unavailable,
} from '@tandian/kernel';
import { packageVersion } from '@tandian/runtime';
import { z } from 'zod';
import { Overloaded } from './admission';
import { addExamples, type NamedSchemas, type Operation } from './examples';
import { problemDto, statusOf } from './problem';
import * as protocol from './protocol-refusals';
import { type Api, download, returnsPage, type Route, type Teams } from './route';

/** Every refusal that a route can give: its own, and those that follow from how it is declared. */
function refusalsOf(route: Route, teams: Teams | undefined): RefusalType[] {
  const when = (condition: unknown, ...refusals: RefusalType[]): RefusalType[] =>
    condition ? refusals : [];
  return [
    ...new Set([
      ...(route.refusals ?? []),
      ...when(route.access !== 'anyone', protocol.Unauthenticated),
      ...when(
        staffRoles.some((role) => route.access.includes(role)),
        protocol.Forbidden,
        protocol.TotpEnrolmentRequired,
      ),
      ...when(teams, protocol.InvalidMerchantHeader, protocol.ForbiddenToMember),
      ...(teams?.refusals ?? []),
      ...when(route.params, protocol.InvalidId, NotFound),
      ...when(route.body ?? route.query, protocol.InvalidInput),
      ...when(route.method !== 'get', protocol.MalformedJson, protocol.BodyTooLarge),
      ...when(returnsPage(route), InvalidCursor),
      ...when(route.creates === 'keyed', protocol.InvalidIdempotencyKey),
      ...when(route.creates === 'keyed', protocol.IdempotencyKeyReused),
      protocol.MalformedRequest,
      TooManyRequests,
      Unavailable,
      Overloaded,
    ]),
  ];
}

function problemResponses(route: Route, teams: Teams | undefined): Record<number, ResponseConfig> {
  const codes = new Map<number, string[]>();
  for (const { kind, code } of refusalsOf(route, teams)) {
    codes.set(statusOf[kind], [...(codes.get(statusOf[kind]) ?? []), code]);
  }
  return Object.fromEntries(
    [...codes].map(([status, list]) => [
      status,
      {
        description: list.map((code) => `\`${code}\``).join(', '),
        'x-codes': list,
        content: { 'application/problem+json': { schema: problemDto } },
      },
    ]),
  );
}

const idempotencyHeader = {
  'Idempotency-Key': z.string().max(255).optional().describe('A repeat gives the first answer.'),
};

const merchantHeader = {
  'Tandian-Merchant': z
    .uuid()
    .optional()
    .describe("The id of the owner's account, for a member who acts for that business."),
};

function headersOf({ creates, access }: Route): z.ZodObject | undefined {
  const headers = {
    ...(creates === 'keyed' && idempotencyHeader),
    ...(teamRoles.some((role) => access.includes(role)) && merchantHeader),
  };
  return Object.keys(headers).length > 0 ? z.object(headers) : undefined;
}

const bytesOf = (mediaTypes: readonly string[]): NonNullable<ResponseConfig['content']> =>
  Object.fromEntries(
    mediaTypes.map((type) => [type, { schema: { type: 'string', format: 'binary' } }]),
  );

function successResponse(route: Route): Record<number, ResponseConfig> {
  const { produces = ['*/*'], returns, creates } = route;
  if (produces === 'redirect')
    return { 303: { description: 'See other.', headers: z.object({ Location: z.string() }) } };
  const schema = returnsPage(route) ? returns : z.object({ data: returns });
  return {
    [creates ? 201 : 200]: {
      description: creates ? 'Created.' : 'Done.',
      content: returns === download ? bytesOf(produces) : { 'application/json': { schema } },
    },
  };
}

const toOperation = (route: Route, teams: Teams | undefined): RouteConfig => ({
  method: route.method,
  path: route.path,
  operationId: route.name,
  summary: route.summary,
  description:
    typeof route.access === 'string'
      ? { anyone: 'Needs no token.', signed_in: 'Needs a token.' }[route.access]
      : `Roles: ${route.access.join(', ')}.`,
  'x-roles': typeof route.access === 'string' ? undefined : route.access,
  tags: route.path.split('/').slice(1, 2),
  security: route.access === 'anyone' ? [] : [{ token: [] }],
  request: {
    params: route.params,
    query: route.query,
    headers: headersOf(route),
    body: route.maxUploadBytes
      ? {
          required: true,
          description: `At most ${route.maxUploadBytes} bytes.`,
          content: bytesOf(['*/*']),
        }
      : route.body && {
          required: !route.body.safeParse({}).success,
          content: { 'application/json': { schema: route.body } },
        },
  },
  responses: {
    ...successResponse(route),
    ...problemResponses(route, typeof route.access === 'string' ? undefined : teams),
  },
});

export function openApiDocument({ title, basePath, routes, samplesOf, teams }: Api): object {
  const document = new OpenApiGeneratorV31([
    {
      type: 'component',
      componentType: 'securitySchemes',
      name: 'token',
      component: { type: 'http', scheme: 'bearer', description: 'From POST /sessions.' },
    },
    ...routes.map((route) => ({ type: 'route' as const, route: toOperation(route, teams) })),
  ]).generateDocument({
    openapi: '3.1.0',
    info: { title, version: packageVersion(), license: { name: 'MIT', identifier: 'MIT' } },
    servers: [{ url: basePath }],
  });
  for (const route of routes) {
    addExamples(
      document.paths?.[route.path]?.[route.method] as Operation,
      document.components?.schemas as NamedSchemas,
      (record) => samplesOf(record, route),
    );
  }
  return document;
}
