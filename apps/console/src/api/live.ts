import { Refused, type Arguments } from '@clearfall/client';
import type { Route, RouteReply } from '@clearfall/contracts';
import { focusManager, hashKey, useQueryClient, type UseQueryResult } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useSyncExternalStore } from 'react';
import { useReply } from './hooks';

const POLL_MS = 5000;

const isGone = (error: unknown): boolean =>
  error instanceof Refused && error.problem.status === 404;

interface Stream<T> {
  /** Whether it may still change. */
  isLive(latest: T): boolean;
  updates(signal: AbortSignal): AsyncIterable<T>;
}

/** A reply that a stream keeps up to date. Polling takes over if the stream fails. */
export function useLive<R extends Route>(
  route: R,
  given: Arguments<R>,
  { isLive, updates }: Stream<RouteReply<R>>,
): UseQueryResult<RouteReply<R>> {
  const queries = useQueryClient();
  const queryKey = [route.id, given];
  const query = useReply(route, given, {
    refetchInterval: ({ state: { data, error } }) =>
      data !== undefined && !isGone(error) && isLive(data) && POLL_MS,
  });
  const listen = useEffectEvent(async (signal: AbortSignal) => {
    try {
      for await (const update of updates(signal)) queries.setQueriesData({ queryKey }, update);
    } catch {
      if (!signal.aborted) await queries.invalidateQueries({ queryKey });
    }
  });
  // A browser has six connections to a server for all its tabs, so a hidden tab holds none.
  const inSight = useSyncExternalStore(focusManager.subscribe, () => focusManager.isFocused());
  const followed = inSight && query.data !== undefined && isLive(query.data) && hashKey(queryKey);
  useEffect(() => {
    if (!followed) return;
    const leaving = new AbortController();
    void listen(leaving.signal);
    return () => leaving.abort();
  }, [followed]);
  // What has been deleted must not still be shown from the cache.
  return isGone(query.error) ? ({ ...query, data: undefined } as typeof query) : query;
}
