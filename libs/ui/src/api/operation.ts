// Reads, from the types of an OpenAPI document, what an operation takes and what it gives.
import type { PathsWithMethod, SuccessResponseJSON } from 'openapi-typescript-helpers';

export type Method = 'get' | 'post' | 'put' | 'patch' | 'delete';

export type PathWith<Paths, Verb extends Method> = string & PathsWithMethod<Paths & object, Verb>;

export type Operation<Paths, Path, Verb extends Method> = Path extends keyof Paths
  ? Paths[Path][Verb & keyof Paths[Path]]
  : never;

type InPath<Op> = Op extends { parameters: { path: infer Parameters } } ? Parameters : unknown;

export type QueryOf<Op> = Op extends { parameters: { query?: infer Query } }
  ? NonNullable<Query>
  : never;

export type BodyOf<Op> = Op extends { requestBody?: { content: infer Content } }
  ? Content extends { 'application/json': infer Json }
    ? Json
    : Blob
  : never;

type InBody<Op> = Op extends { requestBody: object } ? { body: BodyOf<Op> } : { body?: BodyOf<Op> };

type Input<Op> = InPath<Op> & { query?: QueryOf<Op> } & InBody<Op>;

/** The input can be left out when nothing in it is required. */
export type Arguments<Op, Options = unknown> =
  Record<never, never> extends Input<Op>
    ? [input?: Input<Op>, options?: Options]
    : [input: Input<Op>, options?: Options];

export type DataOf<Op> =
  SuccessResponseJSON<Op & object> extends { data: infer Data } ? Data : never;

export type ItemOf<Op> = DataOf<Op> extends readonly (infer Item)[] ? Item : never;
