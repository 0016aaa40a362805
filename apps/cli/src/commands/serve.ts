import { resolve } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { print } from '../output';
import { loadPart } from '../parts';
import type * as part from '../serve/part';

interface Options {
  port?: string;
  host?: string;
  data: string;
}

const SHORT_TOKEN = 16;

function portNumber(text: string): string {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return text;
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

/** A second signal ends the process at once, which loses nothing either. */
function stopSignal(): Promise<void> {
  return new Promise((done) => {
    const stop = (): void => {
      process.off('SIGINT', stop).off('SIGTERM', stop);
      done();
    };
    process.on('SIGINT', stop).on('SIGTERM', stop);
  });
}

function tokenAdvice(url: string, made: string | undefined): string {
  if (made) {
    return [
      `The operator's token, until this server stops:\n\n  export CLEARFALL_TOKEN=${made}\n`,
      `Open the console, signed in with it:\n\n  ${url}/#token=${made}\n`,
    ].join('\n');
  }
  const short = (process.env.CLEARFALL_TOKEN ?? '').length < SHORT_TOKEN;
  return `The operator's token is CLEARFALL_TOKEN${short ? ', which is short enough to guess' : ''}.`;
}

async function serve({ port, host, data }: Options): Promise<void> {
  const { startServing } = loadPart<typeof part>('serve.cjs');
  const stopped = stopSignal();
  const { url, madeToken, stop } = await startServing(data, {
    ...process.env,
    ...(port && { CLEARFALL_PORT: port }),
    ...(host && { CLEARFALL_HOST: host }),
  });
  const lines = [
    `Clearfall is serving at ${url}, and its API is described at ${url}/docs`,
    `Runs are kept in ${resolve(data)}`,
    tokenAdvice(url, madeToken),
  ];
  await print(`${lines.join('\n')}\n`);
  await stopped;
  await stop();
}

export function register(program: Command): void {
  program
    .command('serve')
    .description(
      'run every service, the API and the console in one process, with nothing to install',
    )
    .option(
      '--port <n>',
      'the port; 0 picks a free one (default: CLEARFALL_PORT, or 8080)',
      portNumber,
    )
    .option('--host <address>', 'the address (default: CLEARFALL_HOST, or 127.0.0.1)')
    .option('--data <folder>', 'where runs and tokens are kept', '.clearfall')
    .action(serve);
}
