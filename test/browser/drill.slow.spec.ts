import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { Client } from '@clearfall/client';
import {
  actInDrill,
  getDrill,
  getReport,
  invite,
  openDrill,
  type Invitation,
  type RouteArguments,
} from '@clearfall/contracts';
import type { Locator, Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { expectAccessible, NARROW, useBrowser, type Visit } from './browser';
import { HTML_NAME } from './console-steps';
import { useServedConsole } from './served-console';

const served = useServedConsole();
const visit = useBrowser();

const PATIENCE_MS = 90_000;
/** Chromium's own lines, for the rejections and for the restart that the test causes. */
const expectedErrors =
  /status of 422|ERR_CONNECTION_(REFUSED|RESET)|ERR_INCOMPLETE_CHUNKED_ENCODING|ERR_EMPTY_RESPONSE/;

type Scope = Page | Locator;
const panel = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const press = (scope: Scope, name: string) =>
  scope.getByRole('button', { name, exact: true }).click();
const sees = (scope: Scope, text: string | RegExp) =>
  scope.getByText(text).filter({ visible: true }).first().waitFor();
const turnTo = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Drill', exact: true }).getByRole('link', { name }).click();

async function open(...given: Parameters<typeof visit>): Promise<Page> {
  const page = await visit(given[0], { expectedErrors, ...given[1] });
  page.setDefaultTimeout(PATIENCE_MS);
  return page;
}

async function confirm(page: Page, name: string): Promise<void> {
  await press(page, name);
  await press(page.getByRole('dialog'), name);
}

async function enter(scope: Scope, label: string, text: string): Promise<void> {
  const field = scope.getByLabel(label, { exact: true });
  await field.fill(text);
  await field.press('Enter');
}

async function downloaded(page: Page, name: string): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, name)]);
  return download.path();
}

it('plays a drill with an operator and two members, through a restart, to a tear-up', async () => {
  const operator = await open(served.link('/drills'));
  await sees(operator, 'No drills yet');
  await operator.getByRole('link', { name: 'Try the March 2020 drill' }).click();
  await press(operator, 'Open the drill');

  const links = [];
  for (const name of ['Laputa Securities', 'Lilliput Clearing']) {
    await press(operator, `Make a link for ${name}`);
    links.push(await operator.getByRole('textbox', { name: `Link for ${name}` }).inputValue());
  }
  const laputa = await open(links[0]!);
  const lilliput = await open(links[1]!, { viewport: NARROW, colorScheme: 'dark' });
  await operator.getByText('Joined', { exact: true }).nth(1).waitFor();
  expect(await laputa.locator('#next-step:focus').count()).toBe(0);
  expect(laputa.url()).not.toContain('token');
  await expectAccessible(operator);

  await turnTo(operator, 'Desk');
  expect(await operator.getByLabel('CL', { exact: true }).inputValue()).toBe('31.13');
  await press(operator, 'Open cycle 1');
  await sees(operator, "The script's defaulter is ATLANTIS.");
  await press(operator, 'Declare the default');
  await sees(panel(laputa, 'Your calls'), '$75,975,000.00');
  await sees(panel(laputa, 'Your calls'), '18:30 ET on 9 Mar 2020');

  await press(operator, 'Put up the lot');
  await sees(lilliput, 'Lot 1 is on offer');
  expect(readFileSync(await downloaded(lilliput, 'Download CSV'), 'utf8')).toContain(
    'ES,ES,USD,25000,50,2747.75',
  );
  await enter(laputa, 'Your premium for lot 1', '40m');
  await enter(lilliput, 'Your premium for lot 1', '47,654,321');
  await sees(lilliput, 'Your sealed bid is to be paid $47,654,321.00');
  await panel(operator, 'Lot 1').getByText('Sealed', { exact: true }).nth(1).waitFor();
  await expectAccessible(lilliput);

  await served.restart(async () => {
    await enter(laputa, 'Your premium for lot 1', '39m');
    await sees(laputa, 'Not connected');
  });
  await sees(laputa, /^live$/);
  await sees(laputa, 'Unless this page shows your bid as you sent it, it was not entered');
  await sees(laputa.getByRole('timer'), /^\d+ min( \d+ s)? left$/);
  await confirm(operator, 'Close early and open the bids');
  await sees(panel(operator, 'Lot 1'), '$47,654,321.00');
  await sees(panel(operator, 'Lot 1'), /^Scripted$/);
  await sees(laputa, 'Your bid, to be paid $40,000,000.00, won the lot.');
  expect(await laputa.getByRole('alert').count()).toBe(0);
  await sees(laputa, 'Assessments in all $87,975,000.00');
  await sees(lilliput, 'was not chosen');
  expect(await laputa.content()).not.toMatch(/47,654,321|LILLIPUT/);
  await expectAccessible(operator);
  await confirm(operator, 'Settle cycle 1');

  await press(operator, 'Open cycle 2');
  await sees(laputa, '$216,362,500.00 is short');
  await enter(laputa, 'Most that you will contribute', '16,362,500');
  await sees(lilliput, '$200,000,000.00 is short');
  const consent = panel(lilliput, 'Consent to a tear-up');
  await consent.getByLabel('Account').selectOption('LILLIPUT-c1');
  await enter(consent, 'Contracts', '4000');
  await sees(consent, 'Rejected under Rule 802.B.8(a)');
  await consent.getByLabel('The customer has consented').check();
  await press(consent, 'Consent');
  await sees(panel(lilliput, 'Your positions'), '6,000 short');
  await expectAccessible(laputa);

  await turnTo(operator, 'Committee');
  const [order, effect] = [panel(operator, 'Tear-up'), operator.getByRole('dialog')];
  await press(order, 'See the effect');
  await sees(order, 'Rejected under Rule 802.B.8(c)');
  await enter(operator, 'Business Days in all', '2');
  await sees(effect, 'Base haircuts end on 13 Mar 2020, and not on 16 Mar 2020.');
  await press(effect, 'Confirm');
  await sees(laputa, 'Base haircuts last 2 Business Days in all.');
  await enter(order, 'Share', '50%');
  await sees(effect.getByRole('row', { name: 'ATLANTIS ES' }), '37,500');
  await expectAccessible(operator);
  await press(effect, 'Confirm');
  await sees(operator, 'To be torn up in cycle 2');
  await sees(lilliput, '50% of the positions in default in Base are torn up');
  await confirm(operator, 'Settle cycle 2');
  await sees(laputa, 'Cycle 2 has settled');
  // Laputa is 15,000 short of the 85,000 that face the defaulter's 37,500.
  await sees(panel(laputa, 'Your positions'), '6,618 short');

  await confirm(operator, 'End the drill');
  await sees(lilliput, 'The drill has ended, after 2 cycles');
  await turnTo(operator, 'Record');
  await sees(operator, 'Tried to consent to a tear-up');
  await expectAccessible(operator);

  const run = /drills\/([^/]+)/.exec(operator.url())![1]!;
  const exported = await downloaded(operator, 'Export scenario');
  const replayed = execFileSync(
    process.execPath,
    ['dist/cli/clearfall.cjs', 'run', exported, '--json'],
    { encoding: 'utf8' },
  );
  expect(replayed).toBe(await served.operator.text(getReport, { params: { run } }));
  for (const link of links) expect(served.output()).not.toContain(link.split('=')[1]);
}, 600_000);

it('lets the committee allow a refused sale, and keeps HTML in names as text', async () => {
  const upload = readFileSync('examples/drill.yaml', 'utf8')
    .replace('Laputa Securities', JSON.stringify(HTML_NAME))
    .replaceAll(/\bCL\b/g, '<b>CL');
  const params = { run: (await served.operator.call(openDrill, { upload })).id };
  const act = (body: RouteArguments<typeof actInDrill>['body']) =>
    served.operator.call(actInDrill, { params, body });
  const seat = async (body: Invitation, options?: Visit) =>
    open(
      served.link(
        `/drills/${params.run}`,
        (await served.operator.call(invite, { params, body })).secret,
      ),
      options,
    );
  await act({ type: 'open-cycle', script: 3 });
  await act({ type: 'declare-default', member: 'ATLANTIS' });
  const laputa = await seat({ role: 'member', member: 'LAPUTA' });
  await sees(laputa, `You are ${HTML_NAME}`);
  await press(laputa, 'Consent');
  await sees(laputa, 'LAPUTA-house consents to tear up as many contracts as it can of <b>CL.');

  await act({ type: 'put-up-lot', accounts: ['ATLANTIS-house'], seconds: 1 });
  await sees(laputa, 'Time is up');
  await act({ type: 'close-lot', lot: 1 });
  const committee = await seat({ role: 'committee', name: HTML_NAME }, { viewport: NARROW });
  await sees(committee, 'The resources cannot support lot 1.');
  await sees(committee, 'against a liquidation limit of $0.00');
  await enter(panel(committee, 'Liquidation limit'), 'Limit', '500m');
  await sees(committee.getByRole('dialog'), 'Lot 1 is sold.');
  await expectAccessible(committee);
  await press(committee.getByRole('dialog'), 'Confirm');
  await sees(laputa, /^Lapsed, since the rules no longer allow it: LAPUTA-house/);
  await turnTo(committee, 'Record');
  await committee.getByRole('listitem').getByText(HTML_NAME, { exact: true }).first().waitFor();
  await expectAccessible(committee);
}, 600_000);

it('plays an IRS drill, where a far bid and a missing one put deposits first in line', async () => {
  // Half of the defaulter's bond, so that a lot which lost the script's would rank twice as much.
  const upload = readFileSync('examples/irs-default.yaml', 'utf8').replace(
    /performanceBond: 2bn$/m,
    'performanceBond: 1bn',
  );
  const params = { run: (await served.operator.call(openDrill, { upload })).id };
  const body = { role: 'member', member: 'RURITANIA' } as const;
  const { secret } = await served.operator.call(invite, { params, body });
  const operator = await open(served.link(`/drills/${params.run}`));
  const ruritania = await open(served.link(`/drills/${params.run}`, secret), { viewport: NARROW });
  await press(operator, 'Open cycle 1');
  await sees(operator, "The script's defaulter is ATLANTIS.");
  await press(operator, 'Declare the default');
  await sees(operator, 'Put up a lot');
  await operator.getByRole('button', { name: /^Add: ATLANTIS's swaps are hedged/ }).click();
  const ranks = panel(operator, 'Deposits’ places in line');
  await sees(ranks, 'LAPUTA Seniorized');
  await confirm(operator, 'Settle cycle 1');

  await press(operator, 'Open cycle 2');
  await press(operator, 'Put up the lot');
  await sees(ruritania, /ATLANTIS in USD, .* Its bond is \$1,000,000,000\.00/);
  await sees(ruritania, 'If you hold USD swaps, you must bid');
  await enter(ruritania, 'Your premium for lot 1', '2bn');
  await sees(ruritania, 'Your sealed bid');
  await confirm(operator, 'Close early and open the bids');

  // Half of each requirement: 450m, 400m and 150m. As in the script, EREWHON makes no bid.
  await sees(ranks, 'EREWHON Subordinated');
  const ranked = await ranks.locator('summary', { hasText: 'Cycle 2' }).allTextContents();
  expect(ranked.map((text) => text.replace('Cycle 2, not yet settled', ' ')).sort()).toEqual([
    'EREWHON Subordinated $75,000,000.00',
    'LAPUTA Seniorized $225,000,000.00',
    'RURITANIA Subordinated $200,000,000.00',
  ]);
  await panel(ruritania, 'Your deposit’s place in line').getByText('$200,000,000.00').click();
  await sees(ruritania, 'its Bid Ratio was 50% or more');
  await sees(panel(ruritania, 'Your calls'), 'Subordinated deposit to replenish');
  await expectAccessible(ruritania);
  const raw = await new Client({ url: served.url, token: secret }).text(getDrill, { params });
  expect(raw).not.toMatch(/LAPUTA|EREWHON/);
}, 600_000);
