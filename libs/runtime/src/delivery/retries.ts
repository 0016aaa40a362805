import { setTimeout as sleep } from 'node:timers/promises';
import { Unavailable } from '../bus/bus';

/** No further try can succeed. */
export class Unreadable extends Error {
  override readonly name = 'Unreadable';
}

const TRIES = 3;
const FIRST_WAIT_MS = 50;
const LONGEST_WAIT_MS = 3000;

/** SQLSTATE: connection, rollback, resources, shutdown, I/O, and a primary turned standby. */
const PASSING_SQL_STATE = /^((08|40|53|57|58)...|25006)$/;
const NETWORK_CODE = /^E(CONN\w+|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN)$/;
/** node-postgres and TypeORM give these no code. */
const LOST_CONNECTION =
  /Connection terminated|connection error|timeout exceeded when|Query read timeout|runner already released/;

export function isTransient(error: unknown): boolean {
  if (error instanceof Unavailable) return true;
  if (!(error instanceof Error) || error instanceof Unreadable) return false;
  const code = 'code' in error ? String(error.code) : '';
  return (
    PASSING_SQL_STATE.test(code) || NETWORK_CODE.test(code) || LOST_CONNECTION.test(error.message)
  );
}

export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.message || ('code' in error ? String(error.code) : error.name);
}

/** Waits out an outage for as long as it lasts, and gives any other error three tries. */
export async function withRetries<T>(
  work: () => Promise<T>,
  stopping: AbortSignal,
  onRetry: (error: unknown) => void,
): Promise<T> {
  let faults = 0;
  for (let wait = FIRST_WAIT_MS; ; wait = Math.min(wait * 2, LONGEST_WAIT_MS)) {
    try {
      return await work();
    } catch (error) {
      if (stopping.aborted || error instanceof Unreadable) throw error;
      if (!isTransient(error) && ++faults === TRIES) throw error;
      onRetry(error);
      await sleep(wait * (0.5 + Math.random() / 2), undefined, { signal: stopping });
    }
  }
}
