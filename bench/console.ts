// The gzipped script that a browser fetches for each first view of the console, beside the whole of
// it. Run `npm run build -- cli` first.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Client } from '@clearfall/client';
import { submitRun } from '@clearfall/contracts';
import type { Browser } from 'playwright-core';
import { serve, TOKEN } from '../test/serve/built-cli';
import { launchChromium } from '../tools/chromium';

const ASSETS = 'dist/cli/console/assets';
const TARGET_KB = 300;

function show(name: string, bytes: number): void {
  console.log(`${name.padEnd(36)}${(bytes / 1000).toFixed(0).padStart(5)} kB`);
}

/** As sent on the wire, to a browser with an empty cache, until the view shows `text`. */
async function scriptBytes(browser: Browser, address: string, text: string): Promise<number> {
  const page = await browser.newPage();
  const sizes: Promise<number>[] = [];
  page.on('request', (request) => {
    if (request.resourceType() !== 'script') return;
    sizes.push(request.sizes().then(({ responseBodySize }) => responseBodySize));
  });
  await page.goto(address);
  await page.getByText(text).first().waitFor();
  const total = (await Promise.all(sizes)).reduce((sum, size) => sum + size, 0);
  await page.close();
  return total;
}

const folder = mkdtempSync(join(tmpdir(), 'clearfall-bench-'));
const [server, browser] = await Promise.all([serve(folder), launchChromium()]);
try {
  const upload = readFileSync('examples/first-default.yaml', 'utf8');
  const { id } = await new Client({ url: server.url, token: TOKEN }).call(submitRun, { upload });
  const signedIn = (path: string): string => `${server.url}${path}#token=${TOKEN}`;
  const views = [
    ['Signing in', server.url, 'Stay signed in'],
    ['The list of runs', signedIn('/runs'), 'A first default'],
    ["A run's report", signedIn(`/runs/${id}`), 'LAPUTA'],
    ['The editor', signedIn('/runs/new?example=march-2020'), 'No problems'],
  ] as const;
  console.log(`Gzipped script for a first view, which should be under ${TARGET_KB} kB.`);
  for (const [name, address, text] of views) {
    const bytes = await scriptBytes(browser, address, text);
    show(name, bytes);
    if (bytes >= TARGET_KB * 1000) process.exitCode = 1;
  }
  const scripts = readdirSync(ASSETS).filter((file) => file.endsWith('.js'));
  const whole = Buffer.concat(scripts.map((file) => readFileSync(join(ASSETS, file))));
  show('Baseline: every script, as one file', gzipSync(whole).length);
} finally {
  await Promise.all([browser.close(), server.end('SIGTERM')]);
  rmSync(folder, { recursive: true, force: true });
}
