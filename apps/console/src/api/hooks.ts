import type { Arguments } from '@clearfall/client';
import type { Route, RouteReply } from '@clearfall/contracts';
import {
  useInfiniteQuery,
  useMutation,
  useQuery,
  useQueryClient,
  type UseInfiniteQueryResult,
  type UseMutationResult,
  type UseQueryOptions,
  type UseQueryResult,
} from '@tanstack/react-query';
import { useClient } from './session';

type ReplyOptions<T> = Omit<UseQueryOptions<T>, 'queryKey' | 'queryFn'> & {
  /** Whatever else the reply depends on: when this changes, it is fetched again. */
  version?: unknown;
};

/** A route's reply, under the key `[route.id, given, version]`. */
export function useReply<R extends Route>(
  route: R,
  given: Arguments<R>,
  { version, ...options }: ReplyOptions<RouteReply<R>> = {},
): UseQueryResult<RouteReply<R>> {
  const client = useClient();
  return useQuery({
    queryKey: [route.id, given, version],
    queryFn: ({ signal }) => client.call(route, { ...given, signal }),
    ...options,
  });
}

/** The pages so far of a route that takes a `cursor` and gives `next`. */
export function usePages<R extends Route>(
  route: R,
  given: Arguments<R>,
  refetchInterval?: (pages: RouteReply<R>[]) => number | false,
): UseInfiniteQueryResult<RouteReply<R>[]> {
  const client = useClient();
  const { query } = given as { query?: object };
  return useInfiniteQuery({
    queryKey: [route.id, given, 'pages'],
    queryFn: ({ pageParam: cursor, signal }) =>
      client.call(route, { ...given, query: { ...query, cursor }, signal }),
    initialPageParam: undefined as unknown,
    getNextPageParam: (page) => (page as { next?: unknown }).next,
    select: ({ pages }) => pages,
    refetchInterval: ({ state }) => refetchInterval?.(state.data?.pages ?? []) ?? false,
  });
}

/**
 * A route that changes something. Afterwards every reply is fetched anew, unless it is `static`.
 * If the view `leaves` then, as after deleting what it shows, that waits for the next view.
 */
export function useAction<R extends Route>(
  route: R,
  { leaves = false } = {},
): UseMutationResult<RouteReply<R>, Error, Arguments<R>> {
  const client = useClient();
  const queries = useQueryClient();
  return useMutation({
    mutationFn: (given: Arguments<R>) => client.call(route, given),
    onSettled: () => void queries.invalidateQueries({ refetchType: leaves ? 'none' : 'active' }),
  });
}
