import type { Client } from '@clearfall/client';
import type { Caller, Route } from '@clearfall/contracts';
import { createContext, use } from 'react';

export interface Session {
  client: Client;
  caller: Caller;
  signOut(): void;
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('This view is outside <SignedIn>.');
  return session;
}

export const useClient = (): Client => useSession().client;
export const useCaller = (): Caller => useSession().caller;

/** What the gateway would decide, so that nothing is offered only to be refused. */
export function may({ role, run }: Caller, { roles, path }: Route): boolean {
  if (roles === 'anyone') return true;
  return roles.includes(role) && (run === undefined || path.includes('{run}'));
}

export const useMay = (route: Route): boolean => may(useCaller(), route);
