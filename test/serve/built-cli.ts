import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../../dist/cli/clearfall.cjs', import.meta.url));

export const TOKEN = 'the-operator-token-of-the-tests';

type Environment = Record<string, string>;

export interface Ran {
  status: number;
  stdout: string;
  stderr: string;
}

const environment = (own: Environment) => ({ ...process.env, CLEARFALL_TOKEN: TOKEN, ...own });

export function clearfall(args: string[], own: Environment = {}): Promise<Ran> {
  return new Promise((resolve) => {
    const options = { env: environment(own), maxBuffer: 2 ** 30, timeout: 110_000 };
    execFile(process.execPath, [CLI, ...args], options, (error, stdout, stderr) =>
      resolve({ status: error ? Number(error.code ?? -1) : 0, stdout, stderr }),
    );
  });
}

export interface Served {
  url: string;
  output(): string;
  /** Gives the exit status. */
  end(signal: NodeJS.Signals): Promise<number | null>;
}

export async function serve(folder: string, own: Environment = {}, port = '0'): Promise<Served> {
  const args = [CLI, 'serve', '--port', port, '--data', folder];
  const child = spawn(process.execPath, args, { env: environment(own) });
  const exited = once(child, 'exit');
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    child.stderr.on('data', (text) => (output += text));
    child.stdout.on('data', (text) => {
      const address = /serving at (\S+),/.exec((output += text))?.[1];
      if (address) resolve(address);
    });
    void exited.then(() => reject(new Error(`serve ended: ${output}`)));
  });
  return {
    url,
    output: () => output,
    end: async (signal) => (child.kill(signal), (await exited)[0]),
  };
}
