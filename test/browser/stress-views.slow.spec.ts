import * as api from '@clearfall/contracts';
import type { Locator, Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { EXAMPLE, SWAP_BOOK, sweepUpload } from '../sweep/fixtures/inputs';
import { expectAccessible, NARROW, useBrowser } from './browser';
import { useHtmlFiles } from './html-files';
import { useServedConsole } from './served-console';

const visit = useBrowser();
const served = useServedConsole();
const files = useHtmlFiles();

async function onAPhone({ id }: api.SweepSummary): Promise<Page> {
  const page = await visit(served.link(`/sweeps/${id}`), { viewport: NARROW });
  await page.getByText('About these figures').waitFor();
  return page;
}

/** It is not off the side of the screen, nor under a row's button. */
async function expectInSight(element: Locator): Promise<void> {
  const isOnTop = await element.evaluate((node) => {
    scrollBy({ top: node.getBoundingClientRect().top - innerHeight / 2, behavior: 'instant' });
    const { right, top, height } = node.getBoundingClientRect();
    return node.contains(document.elementFromPoint(right - 2, top + height / 2));
  });
  expect(isOnTop, await element.innerText()).toBe(true);
}

it("keeps a sweep's buttons in sight, and says what its figures leave out", async () => {
  const page = await onAPhone(
    await served.operator.call(api.startSweep, { upload: sweepUpload() }),
  );
  for (const name of ['Worst cases', 'Worst trials']) {
    const table = page.getByRole('table', { name });
    await expectInSight(table.getByRole('button', { name: /^Open as a run/ }).first());
  }
  await expectInSight(page.getByRole('table', { name: 'Worst trials' }).getByText('6,391.00'));
  await expectInSight(page.getByRole('table', { name: 'Worst cases' }).locator('small').first());
  const text = await page.getByRole('main').innerText();
  expect(text).toContain('before $15m from knock-on defaults');
  expect(text).toContain("DAMSON, without its customers' haircuts");
  await expectAccessible(page);
});

it("keeps Cover two's loss and margin in sight", async () => {
  const page = await onAPhone(
    await served.operator.call(api.startReverse, { upload: sweepUpload() }),
  );
  const table = page.getByRole('table', { name: 'Cover two' });
  await expectInSight(table.getByText('6,391.00'));
  await expectInSight(table.getByText('5,791.00'));
});

it('shows the multiple that was searched, where a curve gives out', async () => {
  const upload = sweepUpload({ scenario: SWAP_BOOK, shocks: 'shock,10Y\nup,2\n' });
  const sweep = await served.operator.call(api.startReverse, { upload, query: { defaults: 1 } });
  const text = await (await onAPhone(sweep)).getByRole('main').innerText();
  const report = await served.operator.call(api.getSweepReport, { params: { sweep: sweep.id } });
  expect(text).toContain(`over ${(report as api.ReverseReport).searchedTo}×`);
  expect(text).not.toContain('over 100×');
});

it.each(['sweep', 'reverse'])(
  "gives %s's file its input's hash, and the same bytes from a server",
  async (command) => {
    const args = [command, ...EXAMPLE, '--json'];
    const [local, remote] = await Promise.all([
      files.write(args),
      files.write([...args, '--server', served.url]),
    ]);
    const { input } = JSON.parse(local.stdout) as api.JobReport;
    expect(local.text).toContain(`<code>${input!.hash}</code>`);
    expect(remote.text === local.text).toBe(true);
  },
);
