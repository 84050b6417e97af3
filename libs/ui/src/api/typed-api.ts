import {
  keepPreviousData,
  useInfiniteQuery,
  useQuery,
  type UseQueryResult,
} from '@tanstack/react-query';
import { useEffect } from 'react';
import type { Arguments, DataOf, ItemOf, Method, Operation, PathWith } from './operation';
import { download, request, type RequestInput } from './request';

interface Reading {
  /** Is not read again after a command, which may end the right to read it. */
  readonly once?: boolean;
  readonly enabled?: boolean;
  /** For what someone else is about to change. */
  readonly pollSeconds?: number;
  /** Goes on showing the last answer while one for another input is on its way. */
  readonly keepPrevious?: boolean;
}

/** What a view needs to show its loading and error states. */
export interface Loadable<Data> {
  readonly data: Data | undefined;
  readonly error: Error | null;
  readonly refetch: () => unknown;
}

export interface Listing<Item> extends Loadable<Item[]> {
  readonly hasMore: boolean;
  readonly loadMore: () => Promise<unknown>;
}

type Call<Paths, Verb extends Method> = <Path extends PathWith<Paths, Verb>>(
  path: Path,
  ...input: Arguments<Operation<Paths, Path, Verb>>
) => Promise<DataOf<Operation<Paths, Path, Verb>>>;

export type TypedApi<Paths> = { readonly [Verb in Method]: Call<Paths, Verb> } & {
  readonly download: <Path extends PathWith<Paths, 'get'>>(
    path: Path,
    ...input: Arguments<Operation<Paths, Path, 'get'>>
  ) => Promise<void>;
  readonly useOne: <Path extends PathWith<Paths, 'get'>>(
    path: Path,
    ...input: Arguments<Operation<Paths, Path, 'get'>, Reading>
  ) => UseQueryResult<DataOf<Operation<Paths, Path, 'get'>>>;
  readonly useList: <Path extends PathWith<Paths, 'get'>>(
    path: Path,
    ...input: Arguments<Operation<Paths, Path, 'get'>, Reading>
  ) => Listing<ItemOf<Operation<Paths, Path, 'get'>>>;
};

interface Envelope {
  readonly data: unknown;
  readonly nextCursor?: string | null;
}

const envelopeOf = async (method: Method, path: string, input?: RequestInput): Promise<Envelope> =>
  (await request(method, path, input)).json() as Promise<Envelope>;

const call = (method: Method) => async (path: string, input?: RequestInput) =>
  (await envelopeOf(method, path, input)).data;

const optionsOf = ({ enabled = true, pollSeconds, keepPrevious, once }: Reading = {}): {
  enabled: boolean;
  refetchInterval?: number;
  placeholderData?: typeof keepPreviousData;
  staleTime?: 'static';
  gcTime?: number;
} => ({
  enabled,
  refetchInterval: pollSeconds && pollSeconds * 1000,
  placeholderData: keepPrevious ? keepPreviousData : undefined,
  ...(once && { staleTime: 'static', gcTime: 0 }),
});

function useOne(path: string, input: RequestInput = {}, reading?: Reading): UseQueryResult {
  return useQuery({
    queryKey: ['one', path, input],
    queryFn: () => call('get')(path, input),
    ...optionsOf(reading),
  });
}

function useList(path: string, input: RequestInput = {}, reading?: Reading): Listing<unknown> {
  const { data, error, refetch, hasNextPage, fetchNextPage } = useInfiniteQuery({
    queryKey: ['list', path, input],
    queryFn: ({ pageParam: cursor }) =>
      envelopeOf('get', path, { ...input, query: { ...input.query, cursor } }),
    initialPageParam: '',
    getNextPageParam: (page) => page.nextCursor,
    ...optionsOf(reading),
  });
  return {
    data: data?.pages.flatMap((page) => page.data),
    error,
    refetch,
    hasMore: hasNextPage,
    loadMore: () => fetchNextPage({ throwOnError: true, cancelRefetch: false }),
  };
}

/** Goes on to the end of a list, for a picker that must offer all of it. */
export function useWhole<Item>(list: Listing<Item>): Listing<Item> {
  const { hasMore, error, loadMore } = list;
  useEffect(() => {
    // A failure comes back as the list's `error`.
    if (hasMore && !error) loadMore().catch(() => null);
  }, [hasMore, error, loadMore]);
  return { ...list, hasMore: false };
}

/** This client's API, in which every path, input and answer is checked against its document. */
export const typedApi = <Paths>(): TypedApi<Paths> =>
  ({
    get: call('get'),
    post: call('post'),
    put: call('put'),
    patch: call('patch'),
    delete: call('delete'),
    download,
    useOne,
    useList,
  }) as unknown as TypedApi<Paths>;
