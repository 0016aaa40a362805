import { Client, Refused } from '@clearfall/client';
import { whoAmI } from '@clearfall/contracts';
import {
  MutationCache,
  QueryCache,
  QueryClient,
  QueryClientProvider,
  useQuery,
} from '@tanstack/react-query';
import { useMemo, useState, type ReactNode } from 'react';
import { SERVER } from '../api/server';
import { SessionContext } from '../api/session';
import { Failed, Loading } from '../shell/states';
import { SignInForm } from './sign-in-form';
import { forgetToken, keepToken, storedToken } from './token-store';

const NOT_ACCEPTED = 'That token is unknown, or has expired or been revoked.';
const TOKEN = /^[!-~]+$/;

interface SessionProps {
  token: string;
  signOut(): void;
  children: ReactNode;
}

function Identified({ token, signOut, children }: SessionProps): ReactNode {
  const client = useMemo(() => new Client({ url: SERVER.href, token }), [token]);
  const me = useQuery({ queryKey: [whoAmI.id], queryFn: () => client.call(whoAmI, {}) });
  if (me.data) {
    return <SessionContext value={{ client, caller: me.data, signOut }}>{children}</SessionContext>;
  }
  return (
    <main className="gate">
      {me.error ? <Failed error={me.error} retry={me.refetch} /> : <Loading what="Signing in" />}
    </main>
  );
}

/** Each token has a cache of its own, so nothing of one holder's is shown to the next. */
function Cached({ onRefused, children }: { onRefused(): void; children: ReactNode }): ReactNode {
  const [queries] = useState(() => {
    const onError = (error: Error): void => {
      if (error instanceof Refused && error.problem.status === 401) onRefused();
    };
    // A laptop with no network still reaches its own server.
    const networkMode = 'always';
    return new QueryClient({
      queryCache: new QueryCache({ onError }),
      mutationCache: new MutationCache({ onError }),
      defaultOptions: { queries: { retry: false, networkMode }, mutations: { networkMode } },
    });
  });
  return <QueryClientProvider client={queries}>{children}</QueryClientProvider>;
}

/** Asks for a token in the view's place, so the address that was opened is kept. */
export function SignedIn({ children }: { children: ReactNode }): ReactNode {
  const [{ token, refusal }, setState] = useState<{ token?: string; refusal?: string }>(() => ({
    token: storedToken(),
  }));
  const signOut = (why?: string): void => {
    forgetToken();
    setState({ refusal: why });
  };
  const signIn = (given: string, remember: boolean): void => {
    forgetToken();
    keepToken(given, remember);
    setState({ token: given });
  };
  if (token === undefined || !TOKEN.test(token)) {
    return <SignInForm refusal={token === undefined ? refusal : NOT_ACCEPTED} onToken={signIn} />;
  }
  return (
    <Cached key={token} onRefused={() => signOut(NOT_ACCEPTED)}>
      <Identified token={token} signOut={() => signOut()}>
        {children}
      </Identified>
    </Cached>
  );
}
