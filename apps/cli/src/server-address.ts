import { Client, Refused, Unreachable } from '@clearfall/client';
import { BadInput, refuse } from '@clearfall/input';

/** How long a command waits for a server that is restarting. */
const PATIENCE_MS = 120_000;

export const localServer = (): string => `http://127.0.0.1:${process.env.CLEARFALL_PORT || 8080}`;

/** A client for `--server URL`, signed in with CLEARFALL_TOKEN. */
export function connect(url: string): Client {
  const address = URL.canParse(url) ? new URL(url) : undefined;
  if (!address || !['http:', 'https:'].includes(address.protocol)) {
    throw refuse('--server', 'is not an HTTP address', 'such as http://127.0.0.1:8080');
  }
  if (address.username || address.password || address.search || address.hash) {
    throw refuse('--server', 'takes an address alone', 'the token goes in CLEARFALL_TOKEN');
  }
  const token = process.env.CLEARFALL_TOKEN?.trim();
  if (!token) throw refuse('CLEARFALL_TOKEN', 'is not set', 'it holds your token for the server');
  if (!/^[!-~]+$/.test(token))
    throw refuse('CLEARFALL_TOKEN', 'holds a character that no token has');
  return new Client({ url, token, patience: PATIENCE_MS });
}

/** A refusal of what the user gave becomes bad input, in the words of a local run. */
export function asUsersFault(url: string, error: unknown): unknown {
  if (error instanceof Unreachable && error.neverAnswered) {
    return refuse('--server', error.message, 'is the server running there?');
  }
  if (!(error instanceof Refused) || error.problem.status >= 500) return error;
  const { problems, status, detail } = error.problem;
  if (problems) return new BadInput(problems);
  if (status === 401) return refuse('CLEARFALL_TOKEN', `${url} does not accept it`);
  return refuse(url, detail);
}
