import type { AccountId, Language, RefusalType, Role, TeamRole, Viewer } from '@tandian/kernel';
import type { Router } from 'express';
import type { Readable } from 'node:stream';
import { z } from 'zod';
import type { StreamedJson } from './streamed-json';
import type { WebClient } from './web-client';

export interface Caller extends Viewer {
  /** A member who acts for a business has their role on its team, and no other. */
  readonly roles: readonly (Role | TeamRole)[];
  /** Staff who must set up their second factor before their roles count. */
  readonly mustEnrol: boolean;
  readonly token: string;
  readonly language: Language;
}

/** The caller needs one of these. `merchant` alone is the owner: a member's role has to be named. */
export type Roles = readonly [Role, ...(Role | TeamRole)[]];

/** `anyone`, any holder of a token for their own account, or certain roles. There is no default. */
export type Access = 'anyone' | 'signed_in' | Roles;

interface RouteRequest<Who, Params, Query, Body> {
  readonly caller: Who;
  readonly params: Params;
  readonly query: Query;
  readonly body: Body;
  /** The body of a route that takes an upload; else empty. */
  readonly upload: Buffer;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly language: Language;
  /** The client's network address. */
  readonly address: string;
}

interface Declaration<Who extends Access, Params, Query, Body, Result> {
  /** Unique within an API. It becomes the OpenAPI `operationId`, so it is part of the contract. */
  readonly name: string;
  readonly summary: string;
  readonly method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** With parameters in braces: `/stores/{id}`. */
  readonly path: `/${string}`;
  readonly access: Who;
  /**
   * Makes the answer a 201. `keyed` stores it under the caller's `Idempotency-Key`, in the same
   * transaction as the record. `itself` is for a route that sees to repeats in its own way.
   */
  readonly creates?: 'keyed' | 'itself';
  readonly params?: z.ZodObject & z.ZodType<Params>;
  readonly query?: z.ZodObject & z.ZodType<Query>;
  readonly body?: z.ZodType<Body>;
  /** Takes the body as raw bytes, up to this many, instead of as JSON. */
  readonly maxUploadBytes?: number;
  readonly returns: z.ZodType<Result>;
  /** What a `download` is: the media types that it can have, or a redirect. */
  readonly produces?: readonly string[] | 'redirect';
  /** The refusals of the business. Those of the protocol are added by themselves. */
  readonly refusals?: readonly RefusalType[];
  readonly handle: (
    request: RouteRequest<Who extends 'anyone' ? undefined : Caller, Params, Query, Body>,
  ) => NoInfer<Result> | Promise<NoInfer<Result> | StreamedJson<NoInfer<Result>>>;
}

export type Route = Omit<Declaration<Access, unknown, unknown, unknown, unknown>, 'handle'> & {
  readonly handle: (
    request: RouteRequest<Caller | undefined, unknown, unknown, unknown>,
  ) => unknown;
};

/** One declaration gives a route its validation, authorisation, types and documentation. */
export const route = <const Who extends Access, Params, Query, Body, Result>(
  declaration: Declaration<Who, Params, Query, Body, Result>,
): Route => declaration as unknown as Route;

const pageSchemas = new WeakSet<z.ZodType>();

export function pageOf<Item>(
  item: z.ZodType<Item>,
): z.ZodType<{ data: Item[]; nextCursor: string | null }> {
  const page = z.object({ data: z.array(item), nextCursor: z.string().nullable() });
  pageSchemas.add(page);
  return page;
}

/** A page is its own envelope; any other answer is wrapped in `data`. */
export const returnsPage = ({ returns }: Route): boolean => pageSchemas.has(returns);

/** An answer that is not JSON: a file, a page, a redirect, or what a provider wants to hear. */
export interface Download {
  readonly contentType: string;
  readonly content: Readable | string;
  readonly redirectTo?: string;
  /** Makes a browser save it instead of showing it. */
  readonly filename?: string;
  /** For what anyone may see and never changes. */
  readonly cacheForever?: boolean;
}

export const download = z.custom<Download>();

/** Example values by field name, or by `parent.field`. An `undefined` leaves the field out. */
export type Samples = Readonly<Record<string, unknown>>;

export interface Api {
  readonly title: string;
  readonly basePath: `/api/${string}`;
  readonly routes: readonly Route[];
  /** Pages that a library serves, each behind its own check of access. */
  readonly routers?: readonly Router[];
  readonly webClient: WebClient;
  /** What the document's examples of a record are made of, where this route takes or gives one. */
  readonly samplesOf: (record: string | undefined, route: Route) => Samples;
  /** Who holds this token, if it is valid for this audience. */
  readonly authenticate: (token: string) => Promise<Identity | null>;
  /** Only in the API whose callers can act for a business that is not their own. */
  readonly teams?: Teams;
}

export interface Teams {
  /** Refuses someone who cannot act for this business now. */
  readonly roleOf: (member: { merchantId: AccountId; memberId: AccountId }) => Promise<TeamRole>;
  readonly refusals: readonly RefusalType[];
}

type Identity = Omit<Caller, 'token' | 'language'> & {
  readonly language: Caller['language'] | null;
};
