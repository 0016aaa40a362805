import { Option, type Command } from 'commander';
import type { Place, TokenOptions } from '../token-actions';

const actions = (): Promise<typeof import('../token-actions')> => import('../token-actions');

function subcommand(token: Command, name: string, description: string): Command {
  return token
    .command(name)
    .description(description)
    .option('--server <url>', 'a running server, with CLEARFALL_TOKEN (default: the local `serve`)')
    .addOption(new Option('--data <folder>', 'the folder of a stopped `serve`').conflicts('server'))
    .option('--json', 'print JSON');
}

export function register(program: Command): void {
  const token = program.command('token').description("issue, list and revoke a server's tokens");
  subcommand(token, 'issue', 'issue a token and print it, this once')
    .requiredOption('--role <role>', 'operator, committee, observer, member or feed')
    .option('--member <id>', "the member's id, for the member role")
    .option('--name <name>', 'who or what holds it (default: the member or the role)')
    .option('--run <id>', 'confine it to one run')
    .option('--days <count>', 'how long it lasts (default: until it is revoked)')
    .action(async (options: TokenOptions & Place) => (await actions()).issue(options));
  subcommand(token, 'list', 'list the issued tokens, without their secrets').action(
    async (options: Place) => (await actions()).list(options),
  );
  subcommand(token, 'revoke', 'revoke a token at once')
    .argument('<id>', 'as `token list` shows it')
    .action(async (id: string, options: Place) => (await actions()).revoke(id, options));
}
