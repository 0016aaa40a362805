/**
 * Work that may take seconds, and so is done in a worker thread. Its input and result are copied
 * between threads, so keep them to bytes and small values.
 */
export interface Job<Input = never, Result = unknown> {
  name: string;
  work(input: Input): Result | Promise<Result>;
}

export function job<Input, Result>(
  name: string,
  work: (input: Input) => Result | Promise<Result>,
): Job<Input, Result> {
  return { name, work };
}

export abstract class Jobs {
  abstract run<Input, Result>(job: Job<Input, Result>, input: Input): Promise<Result>;
  abstract stop(): Promise<void>;
}

/** Beside the bundle that starts it. */
export const WORKER_FILE = 'gateway-jobs.cjs';
