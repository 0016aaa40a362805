// Follows each page as a reader would: saves its files, and types its commands in order.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { clearfall, serve, type Served, TOKEN } from '../serve/built-cli';
import { type Block, blocksOf, commandsOf, PAGES } from './pages';

const root = mkdtempSync(join(tmpdir(), 'clearfall-docs-'));
let server: Served;

beforeAll(async () => {
  mkdirSync(join(root, 'bin'));
  symlinkSync(resolve('dist/cli/clearfall.cjs'), join(root, 'bin/clearfall'));
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(resolve('.'), join(root, 'node_modules/clearfall'));
  server = await serve(join(root, 'data'));
});

afterAll(async () => {
  await server.end('SIGTERM');
  rmSync(root, { recursive: true });
});

const OURS = /^(?:npx )?clearfall |^curl |^node \S+\.mjs/;
/** A word for the reader to replace, such as RUN_ID or FILE, or a variable set elsewhere. */
const PLACEHOLDER = /\b[A-Z]+_ID\b|\b(?:FILE|FOLDER|SCENARIO|URL)\b|\$(?!CLEARFALL_TOKEN)[A-Z]/;

function type(command: string, cwd: string): Promise<string> {
  const line = command
    .replace(/^npx /, '')
    .replace(/^curl /, 'curl --fail-with-body ')
    .replaceAll('http://127.0.0.1:8080', server.url);
  const env = {
    ...process.env,
    PATH: [join(root, 'bin'), process.env.PATH].join(delimiter),
    CLEARFALL_TOKEN: TOKEN,
    CLEARFALL_PORT: new URL(server.url).port,
  };
  return new Promise((done, fail) => {
    execFile('bash', ['-c', line], { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout) =>
      error ? fail(new Error(error.message + stdout)) : done(stdout),
    );
  });
}

async function expectFlagsToExist(command: string): Promise<void> {
  const name = /clearfall ((?:token )?[a-z-]+)/.exec(command)?.[1];
  if (!name) return;
  const help = await clearfall([...name.split(' '), '--help']);
  expect(help.stdout, command).toContain(`Usage: clearfall ${name}`);
  for (const flag of command.match(/--[a-z-]+/g) ?? [])
    expect(help.stdout, command).toContain(flag);
}

const isScenario = ({ language, title, text }: Block) =>
  language === 'yaml' && !title && /^members:/m.test(text) && /^(cycles|rulebook):/m.test(text);
const hasWork = (block: Block) =>
  isScenario(block) || commandsOf(block).some((command) => OURS.test(command));

it.each(PAGES.filter((page) => blocksOf(page).some(hasWork)))('%s', async (page) => {
  let folder = mkdtempSync(join(root, 'page-'));
  cpSync('examples', join(folder, 'examples'), { recursive: true });
  let output: string | undefined;
  for (const block of blocksOf(page)) {
    if (block.title) {
      mkdirSync(dirname(join(folder, block.title)), { recursive: true });
      writeFileSync(join(folder, block.title), block.text);
    } else if (isScenario(block)) {
      writeFileSync(join(folder, 'shown.yaml'), block.text);
      await type('clearfall run shown.yaml', folder);
    } else if (block.language === 'text' && output !== undefined) {
      expect(output).toContain(block.text);
    }
    output = undefined;
    for (const command of commandsOf(block)) {
      if (command.startsWith('cd examples')) folder = resolve(folder, command.slice(3));
      else if (!OURS.test(command)) continue;
      else if (PLACEHOLDER.test(command) || /clearfall serve/.test(command)) {
        await expectFlagsToExist(command);
      } else output = await type(command, folder);
    }
  }
});
