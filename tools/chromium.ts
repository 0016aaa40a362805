import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** The system's own, from PATH: no browser is downloaded. */
export function launchChromium(): Promise<Browser> {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const executablePath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(
    existsSync,
  );
  if (!executablePath) throw new Error(`None of ${NAMES.join(', ')} is on PATH.`);
  // Text is then drawn alike on every machine, and in fewer colours.
  return chromium.launch({
    executablePath,
    args: ['--font-render-hinting=none', '--disable-lcd-text'],
  });
}
