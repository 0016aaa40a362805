import { execFile, type ExecFileOptions } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

/** Runs a tool to its end and gives its output. A missing tool is named in the error. */
export function runTool(
  command: string,
  args: string[],
  options: Omit<ExecFileOptions, 'encoding'> = {},
): Promise<string> {
  return new Promise((resolve, reject) => {
    const end = (): void => void tool.kill();
    const tool = execFile(
      command,
      args,
      { maxBuffer: 2 ** 26, ...options },
      (error, stdout, stderr) => {
        process.off('exit', end);
        if (!error) resolve(stdout);
        else if (error.code === 'ENOENT')
          reject(new Error(`Install ${command}: it is not on PATH.`));
        else reject(new Error(`${command} failed:\n${(stdout + stderr).slice(-3000)}`));
      },
    );
    process.prependOnceListener('exit', end);
  });
}

/** A folder in the user's cache, filled once. An interrupted download is never taken for whole. */
export async function cached(
  name: string,
  fill: (folder: string) => Promise<unknown>,
): Promise<string> {
  const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'clearfall');
  const folder = join(cache, name);
  if (existsSync(folder)) return folder;
  console.error(`Downloading ${name} to ${cache}…`);
  mkdirSync(cache, { recursive: true });
  const partial = mkdtempSync(`${folder}.partial-`);
  try {
    await fill(partial);
    if (!existsSync(folder)) renameSync(partial, folder);
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
  return folder;
}
