import type { Arguments } from '@clearfall/client';
import type { Route } from '@clearfall/contracts';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { saveFile } from '../api/save-file';
import { useClient } from '../api/session';
import { Failed } from './states';

interface Props<R extends Route> {
  route: R;
  given: Arguments<R>;
  fileName: string;
  children: ReactNode;
}

/** A button that saves a route's reply as a file. */
export function Download<R extends Route>(props: Props<R>): ReactNode {
  const { route, given, fileName, children } = props;
  const client = useClient();
  const { mutate, isPending, error } = useMutation({
    mutationFn: async () => saveFile(fileName, await (await client.open(route, given)).blob()),
  });
  return (
    <>
      <button
        type="button"

        aria-busy={isPending}
        onClick={() => isPending || mutate()}
      >
        {children}
      </button>
      <Failed error={error} />
    </>
  );
}
