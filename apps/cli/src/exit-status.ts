import { CommanderError } from 'commander';

const OUR_FAULT = 1;
const BAD_INPUT = 2;

/** Says what went wrong on standard error, and gives the exit status. */
export function reportFailure(error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  const failure = error instanceof Error ? error : new Error(String(error));
  // By name, since a separately bundled part has a class of its own.
  if (failure.name === 'BadInput') {
    process.stderr.write(`${failure.message}\n`);
    return BAD_INPUT;
  }
  const detail = process.env.CLEARFALL_DEBUG
    ? failure.stack
    : `${failure.message}\n(set CLEARFALL_DEBUG=1 to see where it failed)`;
  process.stderr.write(`clearfall: ${detail}\n`);
  return OUR_FAULT;
}
