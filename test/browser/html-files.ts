import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect } from 'vitest';
import { clearfall } from '../serve/built-cli';

export interface HtmlFile {
  url: string;
  text: string;
  stdout: string;
}

/** Files from the built command line, in a folder that lasts for one file of tests. */
export function useHtmlFiles() {
  const folder = mkdtempSync(join(tmpdir(), 'clearfall-html-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  let count = 0;
  return {
    folder,
    input(name: string, text: string): string {
      writeFileSync(join(folder, name), text);
      return join(folder, name);
    },
    async write(args: string[], environment: Record<string, string> = {}): Promise<HtmlFile> {
      const path = join(folder, `report ${++count}.html`);
      const { status, stdout, stderr } = await clearfall([...args, '--html', path], environment);
      expect(status, stderr).toBe(0);
      return { url: pathToFileURL(path).href, text: readFileSync(path, 'utf8'), stdout };
    },
  };
}
