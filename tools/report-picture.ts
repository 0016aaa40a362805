// Makes docs/report.png, the README's picture: npm run picture
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from './chromium';

const PICTURE = 'docs/report.png';
const WIDTH = 1040;

const folder = mkdtempSync(join(tmpdir(), 'clearfall-picture-'));
const browser = await launchChromium();
try {
  const file = join(folder, 'report.html');
  const run = ['run', 'examples/march-2020/scenario.yaml', '--html', file];
  execFileSync(process.execPath, ['dist/cli/clearfall.cjs', ...run]);
  const page = await browser.newPage({
    viewport: { width: WIDTH, height: 1600 },
    colorScheme: 'light',
  });
  await page.goto(pathToFileURL(file).href);
  await page.getByRole('button', { name: 'Print' }).waitFor();
  const last = await page.getByRole('region', { name: 'Timeline' }).boundingBox();
  if (!last) throw new Error('The report has no timeline.');
  await page.screenshot({
    path: PICTURE,
    clip: { x: 0, y: 0, width: WIDTH, height: last.y + last.height + 15 },
  });
  console.log(`Wrote ${PICTURE}`);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}
