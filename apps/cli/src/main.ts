import { VERSION } from '@clearfall/report';
import { Command } from 'commander';
import { COMMANDS } from './command-list';
import { reportFailure } from './exit-status';
import { spareInputs } from './spare-inputs';

async function programFor(commandName: string | undefined): Promise<Command> {
  const program = new Command('clearfall')
    .description(
      'When clearing members fail: who pays what, when, and under which clause.\n' +
        "An independent simulator of CME Clearing's default rules.",
    )
    .version(VERSION)
    .showHelpAfterError('(add --help for usage)')
    .hook('preAction', (_, command) => spareInputs(command))
    .exitOverride();
  const named = COMMANDS.get(commandName ?? '');
  for (const load of named ? [named] : COMMANDS.values()) (await load()).register(program);
  return program;
}

function onOutputError(error: NodeJS.ErrnoException): void {
  // The reader has all that it wants, as in `clearfall run --json | head`.
  process.exit(error.code === 'EPIPE' ? 0 : reportFailure(error));
}

/** Runs one command line, and gives its exit status. */
export async function main(args: string[]): Promise<number> {
  process.stdout.on('error', onOutputError);
  process.on('uncaughtException', (error) => process.exit(reportFailure(error)));
  try {
    const program = await programFor(args[0]);
    await program.parseAsync(args.length > 0 ? args : ['--help'], { from: 'user' });
    return 0;
  } catch (error) {
    return reportFailure(error);
  }
}
