import { readFileSync } from 'node:fs';
import * as api from '@clearfall/contracts';
import { shortAmount } from '@clearfall/views';
import type { Page } from 'playwright-core';
import { describe, expect, it, onTestFinished } from 'vitest';
import * as scenarios from '../../apps/gateway/src/fixtures/scenarios';
import { startTestServer } from '../../apps/gateway/src/fixtures/test-server';
import { clearfall } from '../serve/built-cli';
import { PRICES } from '../sweep/fixtures/inputs';
import { expectAccessible, NARROW, useBrowser } from './browser';
import { button, chooseFiles, dropFiles, HTML_NAME, link, retype, saved } from './console-steps';
import { useServedConsole } from './served-console';

const visit = useBrowser();
const served = useServedConsole();

const untilStatus = (page: Page, status: string) =>
  page.locator('.page-head').getByText(status, { exact: true }).waitFor({ timeout: 120_000 });
const idIn = (page: Page) => new URL(page.url()).pathname.split('/')[2]!;
const reportOf = (run: string) => served.operator.call(api.getReport, { params: { run } });

describe('a newcomer', () => {
  it('goes from an example to an explained charge, whose address can be shared', async () => {
    const page = await visit(served.link('/'));
    await link(page, 'New run').click();
    await page.getByText('No books yet').waitFor();
    await expectAccessible(page);
    await page.getByRole('link', { name: /^March 2020/ }).click();
    await page.getByText('No problems').waitFor();
    await button(page, 'Run').click();
    await untilStatus(page, 'finished');

    const local = await clearfall(['run', 'examples/march-2020/scenario.yaml', '--json']);
    await page.getByText('Download', { exact: true }).click();
    expect(String(await saved(page, button(page, 'Every figure JSON')))).toBe(local.stdout);
    expect(String(await saved(page, button(page, 'Report HTML')))).toMatch(/^<!doctype html>/i);
    expect(String(await saved(page, button(page, 'Workbook XLSX')))).toMatch(/^PK/);
    await page.keyboard.press('Escape');

    await page.locator('a[href$="?party=LILLIPUT"]').first().press('Enter');
    const workings = (shown: Page) => shown.getByRole('dialog').locator('.working');
    await workings(page).first().waitFor();
    expect(await page.getByRole('dialog').textContent()).toContain('802.B');
    await expectAccessible(page);

    const colleague = await visit(
      `${page.url()}#token=${await served.issue({ name: 'CRO', role: 'observer' })}`,
    );
    await workings(colleague).first().waitFor();
    expect(await workings(colleague).allTextContents()).toEqual(
      await workings(page).allTextContents(),
    );

    await page.goBack();
    await button(page, 'Previous cycle').click();
    await page.waitForURL(/\?cycle=9$/);
  });
});

describe('the editor', () => {
  it('takes a scenario and its table, dropped on the page', async () => {
    const page = await visit(served.link('/runs/new'));
    await dropFiles(page.getByText('or drop them here'), {
      'dropped.yaml': 'members: members.csv\naccounts: []\ncycles: [{ date: 2025-03-03 }]\n',
      'members.csv': 'id,baseFund\nA,1m\nB,2m\n',
    });
    await page.getByText('No problems').waitFor();
    await button(page, 'members.csv').click();
    await page.locator('.cm-line', { hasText: 'B,2m' }).waitFor();
  });

  it('finds an uploaded table by its name, and shows each problem under its line', async () => {
    const page = await visit(served.link('/runs/new'), { colorScheme: 'dark' });
    const scenario = `name: "${HTML_NAME}"\nmembers: tables/members.csv\naccounts: accounts.csv\ncycles: [{ date: 2025-03-03 }]\n`;
    await chooseFiles(page, button(page, 'Choose files…'), { 'members.csv': 'id' });
    await page.getByText('None of those files is a scenario').waitFor();
    await chooseFiles(page, button(page, 'Choose files…'), {
      'mine.yaml': scenario,
      'members.csv': 'id,baseFund\nZürich,1m\nB,lots\n',
    });
    await button(page, 'tables/members.csv, line 3').click();
    await page.locator('.cm-line:has-text("B,lots") + .cm-problem').waitFor();
    await expectAccessible(page);
    await page.keyboard.press('Control+Backspace');
    await page.keyboard.type('2m');

    // What is not UTF-8 goes to the server's reader untouched.
    await chooseFiles(page, button(page, 'Choose accounts.csv…'), {
      'export.csv': Buffer.from('id,member\nz-1,Zürich\n', 'latin1'),
    });
    await page.getByText('No problems').waitFor();
    await button(page, 'Run').click();
    await untilStatus(page, 'finished');
    expect(await page.getByRole('heading', { level: 1 }).textContent()).toBe(HTML_NAME);

    await link(page, 'Edit a copy').click();
    await button(page, 'tables/members.csv').click();
    await page.locator('.cm-line', { hasText: 'B,2m' }).waitFor();
    await retype(page, 'tables/members.csv', 'nonsense');
    await page.getByText(/^\d+ problems?$/).waitFor();
    await button(page, 'Undo all edits').click();
    await button(page.getByRole('dialog'), 'Undo all edits').click();
    await page.locator('.cm-line', { hasText: 'B,2m' }).waitFor();
    await page.getByText('No problems').waitFor();
  });
});

describe('a run', () => {
  it('shows what another price and defaulter move, as does a comparison of the two', async () => {
    const { id } = await served.run(scenarios.scenarioWith(scenarios.DEFAULT_CYCLE));
    const page = await visit(served.link(`/runs/${id}/what-if`), { viewport: NARROW });
    await page.getByText('It was 19').waitFor();
    await page.getByLabel('Settles at').fill('19.9');
    await button(page, 'See what moves').click();
    const verdict = page.getByText('The largest change is');
    const sentence = await verdict.textContent();
    await expectAccessible(page);
    const other = new URL(page.url()).searchParams.get('result')!;
    const { parties } = await served.operator.call(api.getComparison, {
      query: { baseline: id, other },
    });
    const fall = parties.find(({ party }) => party === 'C')!.change[1]!;
    expect(sentence).toContain(`${shortAmount(fall.replace('-', ''))} less`);

    await page.reload();
    expect(await page.getByLabel('Settles at').inputValue()).toBe('19.9');
    await link(page, 'Compare').click();
    await page.getByLabel('Other run').selectOption(other);
    expect(await verdict.textContent()).toBe(sentence);

    const first = await served.run(
      readFileSync('examples/first-default.yaml', 'utf8').replace(
        'accounts:',
        'accounts:\n  - { id: L-house, member: LAPUTA }',
      ),
    );
    await page.goto(`${served.url}/runs/${first.id}/what-if`);
    await page.getByLabel('Who defaults').selectOption('LAPUTA');
    await button(page, 'See what moves').click();
    await link(page, 'Open the changed run’s report').click();
    await page.getByRole('heading', { name: /^If LAPUTA defaults in place of ATLANTIS/ }).waitFor();
  });

  it('that is open is followed live, refuses a forbidden cycle, and is closed and deleted', async () => {
    const { id } = await served.run(scenarios.scenarioWith(), true);
    const page = await visit(served.link(`/runs/${id}`), { expectedErrors: /422|404/ });
    await page.getByText('0 cycles', { exact: true }).waitFor();
    await served.operator.call(api.addCycle, {
      params: { run: id },
      upload: scenarios.DEFAULT_CYCLE,
    });
    await page.getByText((await reportOf(id)).outcome.sentence).waitFor();

    await link(page, 'Next cycle').click();
    await retype(page, 'Next cycle', scenarios.FORBIDDEN_CYCLE);
    await button(page, 'Preview').click();
    await page.locator('.cm-problem', { hasText: 'only a portion' }).waitFor();
    await retype(page, 'Next cycle', scenarios.TEAR_UP_CYCLE);
    await button(page, 'Add the cycle').click();
    await page.waitForURL(`${served.url}/runs/${id}`);
    await page.getByText('2 cycles', { exact: true }).waitFor();
    await link(page, 'Next cycle').click();
    await button(page, 'Close the run').click();
    await button(page.getByRole('dialog'), 'Close the run').click();
    await untilStatus(page, 'finished');

    await button(page, 'Delete').click();
    await button(page.getByRole('dialog'), 'Delete').click();
    await page.getByRole('table', { name: 'Runs' }).waitFor();
    await page.goBack();
    await page.getByRole('alert').getByText('Not found').waitFor();
  });

  it('that met a fault is resumed to its report, or cancelled for good', async () => {
    // The built server has no fault to switch on, so its page talks to one that has.
    const faulty = await startTestServer();
    onTestFinished(() => faulty.stop());
    faulty.fault.on = true;
    const [first, second] = [
      await faulty.run(scenarios.SCENARIO),
      await faulty.run(scenarios.SCENARIO),
    ];
    faulty.fault.on = false;
    const page = await visit(served.link('/tokens'));
    await page.getByRole('heading', { name: 'Issued tokens' }).waitFor();
    await page.route('**/v1/runs/**', (route) =>
      route.continue({ url: route.request().url().replace(served.url, faulty.url) }),
    );

    await page.goto(`${served.url}/runs/${first.id}`);
    await page.getByRole('alert').getByText('the secret cause of a fault').waitFor();
    await button(page, 'Resume').click();
    await untilStatus(page, 'finished');
    await page.getByText(/^A defaulted on 20 Apr 2020/).waitFor();

    await page.goto(`${served.url}/runs/${second.id}`);
    await button(page, 'Cancel run').click();
    await button(page.getByRole('dialog'), 'Cancel run').click();
    await page.getByText('It was cancelled').waitFor();
    expect(await button(page, 'Resume').count()).toBe(0);
    const { status } = await faulty.operator.call(api.getRun, { params: { run: second.id } });
    expect(status).toBe('cancelled');
  });

  it('that the rules reject says why', async () => {
    const { id } = await served.run(
      scenarios.scenarioWith(scenarios.DEFAULT_CYCLE, scenarios.FORBIDDEN_CYCLE),
    );
    const page = await visit(served.link(`/runs/${id}`));
    await page.getByRole('alert').getByText('only a portion').waitFor();
  });
});

describe('a sweep', () => {
  it("is started from an example, and a member's worst case opens as a run with that charge", async () => {
    const page = await visit(served.link('/sweeps'));
    await link(page, 'Try an example').click();
    await page.getByText('No problems').waitFor();
    await expectAccessible(page);
    await button(page, 'Start').click();
    await untilStatus(page, 'finished');
    const report = await served.operator.call(api.getSweepReport, {
      params: { sweep: idIn(page) },
    });
    const worst = (report as api.SweepReport).worst.find(({ member }) => member === 'CEDAR')!;
    await page
      .getByRole('row', { name: /^CEDAR/ })
      .getByRole('button', { name: /^Open as a run/ })
      .first()
      .click();
    await link(page, 'What if').waitFor();
    const { members } = await reportOf(idIn(page));
    expect(members.find(({ member }) => member === 'CEDAR')!.net).toBe(worst.amount);
  });

  it('of paths through price history is followed, and cancelled', async () => {
    const page = await visit(served.link('/sweeps/new?example=six-members'));
    await page.getByRole('radio', { name: /^Paths/ }).check();
    await page.getByRole('spinbutton', { name: 'Paths' }).fill('200000');
    await page.getByLabel('Shocks come from').selectOption('Price history');
    await chooseFiles(page, button(page, 'Add price files…'), { 'a=b#c.csv': PRICES });
    await button(page, 'Start').click();
    await page.getByText(/^[1-9][\d,]* of [\d,]+ slices done/).waitFor({ timeout: 120_000 });
    await button(page, 'Cancel sweep').click();
    await button(page.getByRole('dialog'), 'Cancel sweep').click();
    await untilStatus(page, 'cancelled');
    await link(page, 'Sweeps').first().click();
    await page.getByRole('row', { name: /Paths cancelled/i }).waitFor();
    await expectAccessible(page);
  });
});
