import { isRole, personOf } from '@tandian/kernel';
import { asOperation } from '@tandian/runtime';
import { create as contentDisposition } from 'content-disposition';
import encodeUrl from 'encodeurl';
import { Router } from 'express';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import proxyAddress from 'proxy-addr';
import { actingFor, merchantHeaderOf } from './acting-for';
import { admitAtMost } from './admission';
import { exchangeOf, headerOf, languageOf, queryOf } from './exchange';
import type { HttpServices } from './http-services';
import { answerOnce } from './idempotency';
import { parseInput } from './parse-input';
import { answerWithProblem } from './problem';
import {
  Forbidden,
  InvalidId,
  InvalidInput,
  TotpEnrolmentRequired,
  Unauthenticated,
} from './protocol-refusals';
import { readBody } from './read-body';
import { type Api, type Caller, type Download, download, returnsPage, type Route } from './route';
import { StreamedJson } from './streamed-json';

/** Each may hold 20 MB, and an image's pixels besides. */
const MAX_UPLOADS_AT_ONCE = 12;
const LARGE_UPLOAD_BYTES = 1024 * 1024;

type RoutedRequest = IncomingMessage & { readonly params: unknown };

async function sendDownload(response: ServerResponse, file: Download): Promise<void> {
  if (file.filename) response.setHeader('Content-Disposition', contentDisposition(file.filename));
  response
    .setHeader('Content-Type', file.contentType)
    .setHeader(
      'Cache-Control',
      file.cacheForever ? 'public, max-age=31536000, immutable' : 'no-store',
    );
  if (file.redirectTo) response.setHeader('Location', encodeUrl(file.redirectTo)).statusCode = 303;
  if (typeof file.content === 'string') response.end(file.content);
  else await pipeline(file.content, response);
}

async function sendJson(
  response: ServerResponse,
  { creates }: Route,
  body: string | StreamedJson<unknown>,
): Promise<void> {
  response.statusCode = creates ? 201 : 200;
  response
    .setHeader('Content-Type', 'application/json; charset=utf-8')
    .setHeader('Cache-Control', 'no-store');
  if (typeof body === 'string') response.end(body);
  else await pipeline(body.chunks(), response);
}

/** Turns an API's route declarations into a router: authenticate, limit, parse, call, answer. */
export function apiRouter(
  api: Api,
  { database, clock, logger, rateLimits, settings }: HttpServices,
): Router {
  const limit = { perSeconds: 60, withoutRedis: 'count_locally' } as const;
  const limitAccount = rateLimits({ ...limit, name: 'account', allowed: 1200 });
  const limitAddress = rateLimits({ ...limit, name: 'address', allowed: 1200 });

  const addressOf = (request: IncomingMessage): string =>
    proxyAddress(request, (_address, hop) => hop < settings.proxyHops) ?? '';

  const admitRequest = admitAtMost(settings.maxRequests);
  const admitUpload = admitAtMost(MAX_UPLOADS_AT_ONCE);

  async function identify(
    { access }: Route,
    request: IncomingMessage,
  ): Promise<Caller | undefined> {
    if (access === 'anyone') {
      await limitAddress(addressOf(request));
      return undefined;
    }
    const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    const identity = token && (await api.authenticate(token));
    if (!identity) throw Unauthenticated();
    Object.assign(exchangeOf(request), {
      accountId: identity.accountId,
      language: identity.language,
    });
    if (access !== 'signed_in') {
      if (!access.some((role) => identity.roles.includes(role)))
        throw Forbidden(access.filter(isRole));
      if (identity.mustEnrol) throw TotpEnrolmentRequired();
    }
    await limitAccount(identity.accountId);
    const { accountId, party, roles, mustEnrol, language } = identity;
    const caller = {
      accountId,
      party,
      roles,
      mustEnrol,
      token,
      language: languageOf(request, language),
    };
    const header = merchantHeaderOf(request);
    if (header === undefined || access === 'signed_in' || !api.teams) return caller;
    const member = await actingFor(header, caller, access, api.teams);
    if (member.memberId) exchangeOf(request).merchantId = member.accountId;
    return member;
  }

  async function answer(
    route: Route,
    request: RoutedRequest,
    response: ServerResponse,
  ): Promise<void> {
    const caller = await identify(route, request);
    const respond = (): Promise<void> => perform(route, caller, request, response);
    return (route.maxUploadBytes ?? 0) > LARGE_UPLOAD_BYTES ? admitUpload(respond) : respond();
  }

  async function perform(
    route: Route,
    caller: Caller | undefined,
    request: RoutedRequest,
    response: ServerResponse,
  ): Promise<void> {
    const { json, upload } = await readBody(route, request, response);
    const input = {
      params: parseInput(route.params, request.params, InvalidId),
      query: parseInput(route.query, queryOf(request), InvalidInput),
      body: parseInput(route.body, json, InvalidInput),
    };
    await clock.catchUp();

    const language = caller?.language ?? languageOf(request);
    const actor = caller && { accountId: personOf(caller), party: caller.party };
    const handle = (): unknown =>
      asOperation({ requestId: exchangeOf(request).requestId, actor }, () =>
        route.handle({
          params: input.params,
          query: input.query,
          body: input.body,
          upload,
          caller,
          language,
          headers: request.headers,
          address: addressOf(request),
        }),
      );
    if (route.returns === download) return sendDownload(response, (await handle()) as Download);

    const toJson = (result: unknown): string =>
      JSON.stringify(returnsPage(route) ? result : { data: result });
    const key = route.creates === 'keyed' ? headerOf(request, 'idempotency-key') : undefined;
    if (caller && key !== undefined) {
      const { body, replayed } = await answerOnce(
        database,
        { by: caller, key, identity: [api.basePath, route.name, input], upload },
        async () => toJson(await handle()),
      );
      if (replayed) response.setHeader('Idempotent-Replayed', 'true');
      return sendJson(response, route, body);
    }
    const result = await handle();
    return sendJson(response, route, result instanceof StreamedJson ? result : toJson(result));
  }

  const answerProblem = answerWithProblem(logger);
  const router = Router();
  for (const route of api.routes) {
    const path = route.path.replace(/\{(\w+)\}/g, ':$1');
    router[route.method](path, (request: RoutedRequest, response: ServerResponse) => {
      exchangeOf(request).route = api.basePath + route.path;
      // Answered here, since passing a refusal on would walk it past every remaining route.
      return admitRequest(() => answer(route, request, response)).catch((error: unknown) =>
        answerProblem(error, request, response),
      );
    });
  }
  return router;
}
