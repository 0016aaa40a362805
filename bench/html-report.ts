// The size of the March 2020 report, and how long a report of 100,000 accounts holds up the page.
// Run `npm run build -- cli` first. It needs Chromium on PATH.
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { launchChromium } from '../tools/chromium';
import { CLEARFALL, measure, show, verdict } from './books/books';
import { writeHaircutBook } from './books/haircut-book';

const ACCOUNTS = 100_000;
/** The Web Vitals' limit for a good response to input. */
const RESPONSIVE_MS = 200;

/** Keeps the longest gap between two frames, which is what a reader feels as a freeze. */
const WATCH_FRAMES = `
  let last = performance.now();
  globalThis.longestFrame = 0;
  (function frame() {
    const now = performance.now();
    longestFrame = Math.max(longestFrame, now - last);
    last = now;
    requestAnimationFrame(frame);
  })();`;

async function longestFrame(
  page: Page,
  what: string,
  act: () => Promise<unknown>,
): Promise<number> {
  await page.evaluate('longestFrame = 0');
  await act();
  await page.waitForTimeout(300);
  const longest = Math.round(await page.evaluate<number>('longestFrame'));
  console.log(`${what.padEnd(52)}${`${longest} ms`.padStart(9)} longest frame`);
  return longest;
}

async function useTable(page: Page, file: string, accounts: number): Promise<number> {
  const began = performance.now();
  await page.goto(pathToFileURL(file).href);
  const table = page.locator('table[aria-label="Accounts"]');
  await page.locator(`table[aria-rowcount="${accounts + 1}"]`).waitFor();
  console.log(
    `\n${accounts} accounts: ready in ${((performance.now() - began) / 1000).toFixed(2)} s`,
  );
  await page.evaluate(WATCH_FRAMES);
  const filter = page.locator('input[aria-label="Filter: Accounts"]');
  await filter.scrollIntoViewIfNeeded();
  await table.locator('thead').hover();

  const scrolling = await longestFrame(page, 'scroll to the last row, in 50 leaps', async () => {
    for (let leap = 0; leap < 50; leap++) await page.mouse.wheel(0, accounts * 0.7);
    await table.locator(`[aria-rowindex="${accounts + 1}"]`).waitFor();
  });
  const filtering = await longestFrame(page, 'type a filter, then clear it', async () => {
    await filter.pressSequentially(`account-${accounts}`, { delay: 60 });
    await page.locator('table[aria-rowcount="2"]').waitFor();
    await filter.clear();
  });
  await longestFrame(page, 'sort by account', () => table.locator('th button').first().click());
  await longestFrame(page, 'open an account', () => table.locator('a').first().click());
  await page.keyboard.press('Escape');
  await longestFrame(page, 'step back a cycle', () =>
    page.locator('[aria-label="Previous cycle"]').click(),
  );
  return Math.max(scrolling, filtering);
}

const folder = mkdtempSync(join(tmpdir(), 'clearfall-html-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

function write(what: string, scenario: string, runs: number): string {
  const file = join(folder, `${what}.html`);
  show(`${what}: run`, measure([...CLEARFALL, 'run', scenario], runs));
  show(`${what}: run --html`, measure([...CLEARFALL, 'run', scenario, '--html', file], runs));
  return file;
}

const march = statSync(write('March 2020', 'examples/march-2020/scenario.yaml', 3)).size;
verdict(`${Math.round(march / 1000)} kB`, 'under 1,000', march < 1e6);
const small = write('1,000 accounts', writeHaircutBook(folder, 1000), 1);
const large = write('100,000 accounts', writeHaircutBook(folder, ACCOUNTS), 1);
console.log(`  ${(statSync(large).size / 1e6).toFixed(1)} MB`);

const browser = await launchChromium();
try {
  await useTable(await browser.newPage(), small, 1000);
  const longest = await useTable(await browser.newPage(), large, ACCOUNTS);
  verdict(
    `${longest} ms at most, scrolling or filtering`,
    `under ${RESPONSIVE_MS}`,
    longest < RESPONSIVE_MS,
  );
} finally {
  await browser.close();
}
