import { readFileSync } from 'node:fs';
import type { Report } from '@clearfall/contracts';
import { exactAmount } from '@clearfall/views';
import type { Page } from 'playwright-core';
import { beforeAll, describe, expect, it } from 'vitest';
import { writeHaircutBook } from '../../bench/books/haircut-book';
import { oneDefault } from '../report/fixtures/reports';
import { BOOK, EXAMPLE } from '../sweep/fixtures/inputs';
import { expectAccessible, NARROW, useBrowser, type Visit } from './browser';
import { type HtmlFile, useHtmlFiles } from './html-files';

const visit = useBrowser();
const files = useHtmlFiles();

async function open(url: string, options?: Visit): Promise<Page> {
  const page = await visit(url, options);
  await page.getByText('Save as JSON').waitFor();
  return page;
}

const pagesOf = (pdf: Buffer) => pdf.toString('latin1').match(/\/Type \/Page\b/g)!.length;

describe('the report of March 2020', () => {
  let file: HtmlFile;
  let report: Report;
  const assessment = () =>
    report.charges.find(({ party, layer }) => party === 'LAPUTA' && layer === 'assessment')!;
  beforeAll(async () => {
    file = await files.write(['run', 'examples/march-2020/scenario.yaml', '--json']);
    report = JSON.parse(file.stdout);
  });

  it('leads by keyboard from a member to a charge, with an address for each step', async () => {
    const page = await open(file.url);
    const link = page.getByRole('table', { name: 'Members' }).getByRole('link', { name: 'LAPUTA' });
    await link.press('Enter');
    const { net } = report.members.find(({ member }) => member === 'LAPUTA')!;
    expect(await page.getByRole('dialog', { name: 'LAPUTA' }).innerText()).toContain(
      exactAmount(net),
    );
    await expectAccessible(page);

    await page.getByRole('dialog').getByRole('link', { name: 'Assessments' }).press('Enter');
    const first = page
      .getByRole('dialog', { name: 'LAPUTA · Assessments' })
      .getByRole('listitem')
      .first();
    const { amount, clause, arithmetic } = assessment();
    for (const text of [exactAmount(amount), clause, arithmetic])
      expect(await first.innerText()).toContain(text);
    expect(new URL(page.url()).hash).toBe('#party=LAPUTA&layer=assessment');

    await page.goBack();
    await page.getByRole('dialog', { name: 'LAPUTA', exact: true }).press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await link.evaluate((element) => element === document.activeElement)).toBe(true);

    const opened = async (table: string, column: number): Promise<string> => {
      const row = page.locator(`${table} tbody tr:has(a)`).first();
      await row.locator('> *').nth(column).getByRole('link').click();
      const text = await page.getByRole('dialog').innerText();
      await page.keyboard.press('Escape');
      await page.getByRole('dialog').waitFor({ state: 'detached' });
      return text;
    };
    expect(await opened('table[aria-label="Accounts"]', 5)).toContain('802.B.7');
    expect(await opened('table[aria-label="Contracts torn up"]', 3)).toMatch(
      /Tear-ups of[^]*802\.B\.8/,
    );
    expect(await opened('.cascade', 4)).toMatch(/not used = \S+ available/);
  });

  it('opens each total into the rows that it adds up, as filtered', async () => {
    const page = await open(file.url);
    await page.getByRole('region', { name: 'Who pays what' }).getByText('To the cent').click();
    await page.getByRole('searchbox', { name: 'Filter: Accounts' }).fill('customer LIL');
    await page.getByText('2 of 52 rows match').waitFor();
    const totals = await page.locator('.data-table tfoot a').all();
    // Seven under the members, three under the defaulter and CME, and three under the accounts.
    expect(totals).toHaveLength(13);
    const sheet = page.getByRole('dialog');
    for (const total of totals) {
      const amount = await total.innerText();
      await total.press('Enter');
      expect(await sheet.locator('.stats dd').allInnerTexts()).toContain(amount);
      expect(await sheet.locator('.working').count()).toBeGreaterThan(0);
      await page.keyboard.press('Escape');
      await sheet.waitFor({ state: 'detached' });
    }
    await page.goBack();
    await page.reload();
    expect(new URL(page.url()).hash).toBe('#group=accounts&filter=customer+LIL');
    expect(await sheet.getByRole('table').getByRole('link').allInnerTexts()).toEqual([
      'LILLIPUT-c2',
      'LILLIPUT-c1',
    ]);
  });

  it('opens at the cycle in its address, and steps on', async () => {
    const page = await open(`${file.url}#cycle=3`, { viewport: NARROW, colorScheme: 'dark' });
    const outcome = page.getByRole('region', { name: 'Outcome' });
    expect(await outcome.innerText()).toContain(
      '$3bn lost beyond its own collateral has reached the guaranty fund',
    );
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Next cycle' }).click();
    await outcome.getByText('no loss beyond its own collateral').waitFor();
    await page.getByRole('button', { name: 'Show the whole run' }).click();
    await outcome.getByText(report.outcome.sentence).waitFor();
  });

  it('gives every digit, and the bytes of --json', async () => {
    const page = await open(file.url);
    const waterfall = page.getByRole('region', { name: 'The waterfall' });
    await waterfall.getByRole('button', { name: 'To the cent' }).click();
    for (const { used } of report.layers.filter(({ used }) => used !== '0.00')) {
      expect(await waterfall.innerText()).toContain(exactAmount(used));
    }
    await expectAccessible(page);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByText('Save as JSON').click(),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toBe(file.stdout);
  });

  it('explains a charge with scripts off', async () => {
    const page = await visit(file.url, { javaScriptEnabled: false });
    const text = await page.locator('main').innerText();
    for (const fact of [report.outcome.sentence, report.input!.hash, report.readings[0]!.text])
      expect(text).toContain(fact);
    expect(await page.getByRole('button').count()).toBe(0);
    const working = page.getByText(assessment().arithmetic, { exact: true });
    expect(await working.isVisible()).toBe(false);
    await page
      .getByRole('table', { name: 'Members' })
      .getByRole('link', { name: 'LAPUTA' })
      .click();
    await working.waitFor();
  });

  it('prints on a few pages, or only the figure that is open', async () => {
    const page = await open(file.url);
    const whole = pagesOf(await page.pdf({ format: 'A4' }));
    expect(whole).toBeGreaterThan(2);
    expect(whole).toBeLessThan(8);
    await page.getByRole('region', { name: 'Outcome' }).getByRole('link').first().click();
    await page.getByRole('dialog', { name: 'How the loss is met' }).waitFor();
    expect(pagesOf(await page.pdf({ format: 'A4' }))).toBe(1);
  });

  it('lets nothing else run or load', async () => {
    const marked = file.text.replace(
      '<main>',
      '<main><script>document.title = "ran"</script><img src="other.png" alt="">',
    );
    const url = `file://${files.input('marked.html', marked)}`;
    const page = await open(url, { expectedErrors: /Content Security Policy/ });
    expect(await page.title()).toContain('March 2020');
  });
});

it.each([
  [
    'compare',
    ['examples/three-rulebooks.yaml', '--rulebooks', '2016-01-04,2020-03-05'],
    'Who pays more, and who less',
  ],
  ['sweep', EXAMPLE, 'Pairs of defaulters'],
  ['reverse', EXAMPLE, 'The frontier'],
  ['paths', [...EXAMPLE, '--paths', '20'], 'How often'],
  ['run', ['examples/bankruptcy.yaml'], 'Close-out values'],
])(
  '%s writes a file that is accessible, wide and light or narrow and dark',
  async (command, args, section) => {
    const { url, stdout, text } = await files.write([command, ...args]);
    expect(stdout).toContain(`The report is in ${url}`);
    expect(text).toContain(`>${section}</h2>`);
    expect(text).not.toContain('side by side</h1>');
    const page = await open(url);
    await page.getByRole('region', { name: section }).waitFor();
    await expectAccessible(page);
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize(NARROW);
    await expectAccessible(page);
  },
);

it('opens the total of the defaults that a filter leaves into how their loss is met', async () => {
  const ids = Array.from({ length: 16 }, (_, index) => `D${index + 1}`);
  const scenario = {
    members: [...ids, 'S'].map((id) => ({ id, baseFund: '1m' })),
    accounts: ids.map((id) => ({ id: `${id}-house`, member: id })),
    cycles: [
      {
        date: '2025-03-03',
        events: ids.flatMap((id) => [
          { type: 'default', member: id },
          { type: 'loss', account: `${id}-house`, amount: '3m' },
        ]),
      },
    ],
  };
  const page = await open(
    (await files.write(['run', files.input('many.json', JSON.stringify(scenario))])).url,
  );
  await page.getByRole('searchbox', { name: 'Filter: Defaults' }).fill('D1');
  // D1 and D10 to D16 each lose 2m beyond their deposits.
  await page.getByRole('table', { name: 'Defaults' }).getByText('$16,000,000.00').click();
  const met = page.getByRole('table', { name: 'How the loss is met' });
  expect(await met.innerText()).toMatch(
    /collateral\s+\$16,000,000\.00\s+CME contribution\s+−\$16,000,000\.00/,
  );
  await met.getByRole('link', { name: 'CME contribution' }).click();
  await page.getByRole('dialog', { name: 'Defaults · CME contribution' }).waitFor();
  expect(await page.getByRole('dialog').locator('.working').count()).toBe(8);
});

describe('names that hold HTML', () => {
  const NAME = '</title></script><!--<img src=x onerror=alert(1)>';
  const ID = '"><b>&amp;#%</b>';

  it.each([true, false])('stay text in a run, with scripts %s', async (javaScriptEnabled) => {
    const scenario = files.input('names.json', oneDefault({ name: NAME, survivor: ID }));
    const { url } = await files.write(['run', scenario]);
    const page = await (javaScriptEnabled ? open(url) : visit(url, { javaScriptEnabled }));
    expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe(NAME);
    expect(await page.title()).toContain(NAME);
    await page.getByRole('link', { name: ID }).click();
    await page.getByText('$300m of the $500m available').waitFor();
    expect(await page.locator('img, b').count()).toBe(0);
  });

  it('stay text in the charts of a sweep', async () => {
    const book = files.input(
      'book.yaml',
      readFileSync(BOOK, 'utf8').replace(/\bFIR\b(?!-)/g, "'<b>F</b>'"),
    );
    const shocks = files.input('shocks.csv', `shock,CL\n${NAME},-75\n`);
    const page = await open((await files.write(['sweep', book, '--shocks', shocks])).url);
    const map = await page.getByRole('img', { name: 'A map of pairs' }).textContent();
    for (const text of [NAME, '<b>F</b>']) expect(map).toContain(text);
    expect(await page.locator('img, b').count()).toBe(0);
  });
});

it('draws only the accounts in sight, yet scrolls, sorts, filters and totals them all', async () => {
  const { url, stdout } = await files.write([
    'run',
    writeHaircutBook(files.folder, 3000),
    '--json',
  ]);
  const { parties } = JSON.parse(stdout) as Report;
  const page = await open(url);
  const table = page.getByRole('table', { name: 'Accounts' });
  expect(await table.getAttribute('aria-rowcount')).toBe('3001');
  expect(await table.locator('tr').count()).toBeLessThan(60);

  await table.getByRole('button', { name: 'Account' }).click();
  await page.getByRole('group', { name: 'Accounts' }).press('End');
  await table.locator('[aria-rowindex="3001"]').getByText('account-999').waitFor();

  await page.getByRole('searchbox', { name: 'Filter: Accounts' }).fill('ACCOUNT-2999');
  await page.getByText('1 of 3,000 rows match').waitFor();
  const { net } = parties.find(({ party }) => party === 'account-2999')!;
  expect(await table.locator('tfoot').innerText()).toContain(exactAmount(net));
});
