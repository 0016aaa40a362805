import type { ReactNode } from 'react';

interface Props {
  query: { hasNextPage: boolean; isFetchingNextPage: boolean; fetchNextPage(): unknown };
}

/** Fetches the next page of a list, if there is one. */
export function More({ query }: Props): ReactNode {
  if (!query.hasNextPage) return null;
  return (
    <button
      type="button"
      className="more"
      aria-busy={query.isFetchingNextPage}
      onClick={() => query.fetchNextPage()}
    >
      Show more
    </button>
  );
}
