import { type Command, Option } from 'commander';
import type { FeedOptions } from '../feed-file';
import { addReadSettings } from '../read-settings';

export function register(program: Command): void {
  const command = program
    .command('feed')
    .description("publish a file of positions or prices to a server's book")
    .argument('<book>', "the book's name, for `book: NAME` in a scenario")
    .argument('<file>', 'any position file or price file, or a feed message in JSON')
    .addOption(
      new Option(
        '--kind <kind>',
        'default: snapshot, but FIX and FIXML are an update unless ProcMode is 1',
      ).choices(['snapshot', 'update', 'prices']),
    )
    .option('--date <date>', 'the business date, if the file states none')
    .option('--as-of <time>', 'when it was true, such as 2020-04-17T21:00:00Z, or `now`')
    .option('--server <url>', 'a running server, with CLEARFALL_TOKEN (default: the local `serve`)')
    .option('--json', 'print the receipt as JSON');
  addReadSettings(command).action(async (book: string, path: string, options: FeedOptions) =>
    (await import('../feed-file')).feedFile(book, path, options),
  );
}
