import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import * as api from '@clearfall/contracts';
import type { Page } from 'playwright-core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { SCENARIO } from '../../apps/gateway/src/fixtures/scenarios';
import { TOKEN } from '../serve/built-cli';
import { expectAccessible, NARROW, useBrowser } from './browser';
import { button, chooseFiles, HTML_NAME, link, saved } from './console-steps';
import { useServedConsole } from './served-console';

const visit = useBrowser();
const served = useServedConsole({ CLEARFALL_LOG_LEVEL: 'debug' });

const menuOf = (page: Page) =>
  page.getByRole('navigation', { name: 'Sections' }).getByRole('link').allTextContents();

describe('the page', () => {
  it("comes under a strict policy at any view's address, and never in place of the API", async () => {
    const ask = (path: string) => fetch(served.url + path, { headers: { accept: 'text/html' } });
    const { status, headers } = await ask('/runs/any/what-if');
    expect([status, headers.get('referrer-policy')]).toEqual([200, 'no-referrer']);
    expect(headers.get('content-security-policy')).toMatch(/^default-src 'self';(?!.*unsafe)/);
    for (const path of ['/v1/nothing', '/assets/gone.js', '/assets/..%2Findex.html']) {
      expect((await ask(path)).status, path).toBe(404);
    }
  });

  it("works under a proxy's path", async () => {
    const proxy = createServer((asked, reply) => {
      const { url = '', method, headers } = asked;
      if (!url.startsWith('/risk/')) return void reply.writeHead(404).end();
      const onward = request(
        served.url + url.slice('/risk'.length),
        { method, headers },
        (answer) => answer.pipe(reply.writeHead(answer.statusCode!, answer.headers)),
      );
      asked.pipe(onward);
    }).listen(0, '127.0.0.1');
    onTestFinished(() => void proxy.close());
    await once(proxy, 'listening');
    const url = `http://127.0.0.1:${(proxy.address() as AddressInfo).port}/risk`;
    const page = await visit(`${url}/feeds/rejected#token=${TOKEN}`);
    await page.getByText('No rejected records').waitFor();
    await link(page, 'Runs').click();
    await page.getByText('No runs yet').waitFor();
    expect(page.url()).toBe(`${url}/runs`);
  });

  it('says that it is loading, that the server does not answer, and that an address is wrong', async () => {
    const page = await visit(served.link('/nowhere'), { expectedErrors: /Failed to load/ });
    await page.getByText('Nothing has that address').waitFor();
    let fail = () => {};
    const failing = new Promise<void>((resolve) => (fail = resolve));
    await page.route('**/v1/sweeps', (route) => failing.then(() => route.abort()));
    await link(page, 'Sweeps').click();
    await page.getByRole('heading', { name: 'Sweeps' }).waitFor();
    await page.getByText('Loading…').waitFor();
    fail();
    await page.getByText('The server does not answer').waitFor();
    await page.unrouteAll();
    await button(page, 'Try again').click();
    await page.getByText('No sweeps yet').waitFor();
  });
});

describe('signing in', () => {
  it('by a link leaves the token in no address, referrer or log', async () => {
    const page = await visit(`${served.url}/health/live`, { expectedErrors: /404/ });
    const sent: string[] = [];
    page.on('request', (asked) =>
      sent.push(asked.url().split('#')[0]!, asked.headers().referer ?? ''),
    );
    await page.goto(served.link('/runs?status=open'));
    await page.getByText('No run is open').waitFor();
    await page.reload();
    await page.getByText('No run is open').waitFor();
    expect(page.url()).toBe(`${served.url}/runs?status=open`);
    expect(sent.join()).toContain('/v1/me');
    expect(served.output()).toContain('/v1/me');
    expect(sent.join() + served.output()).not.toContain(TOKEN);
  });

  it('by keyboard keeps the address, refuses a wrong token, and is undone by signing out', async () => {
    const page = await visit(`${served.url}/tokens`, { expectedErrors: /401/, viewport: NARROW });
    const enter = async (token: string) => {
      await page.locator('input:focus').waitFor();
      await page.keyboard.insertText(token);
      await page.keyboard.press('Enter');
    };
    await enter('wrong');
    await page.getByRole('alert').getByText('That token is unknown').waitFor();
    await expectAccessible(page);
    await enter(`export CLEARFALL_TOKEN=${TOKEN}`);
    await page.getByText('No tokens yet').waitFor();
    await button(page, 'Sign out').click();
    await page.reload();
    await page.getByRole('heading', { name: 'Sign in' }).waitFor();
  });
});

describe('a token', () => {
  it("is issued with a link, shows a member only its own, and ends the member's session when revoked", async () => {
    const run = await served.run(SCENARIO);
    const page = await visit(served.link('/tokens'), { colorScheme: 'dark' });
    await page.getByLabel('Holder').fill(HTML_NAME);
    await page.getByLabel('Role').selectOption('member');
    await page.getByLabel('Member’s id').fill('B');
    await page.getByLabel('Confined to').selectOption(run.id);
    await button(page, 'Issue').click();
    const invitation = await page.getByRole('textbox', { name: 'Sign-in link' }).inputValue();
    await page.getByRole('cell', { name: HTML_NAME, exact: true }).waitFor();
    await expectAccessible(page);

    const member = await visit(invitation, { expectedErrors: /401/ });
    await member.getByText('B-desk').first().waitFor({ state: 'attached' });
    expect(member.url()).toBe(`${served.url}/runs/${run.id}`);
    expect(await member.content()).not.toContain('C-desk');
    expect(await menuOf(member)).toEqual([]);
    expect(
      await member
        .locator('.page-head')
        .locator('a, button, summary')
        .locator('visible=true')
        .allTextContents(),
    ).toEqual(['Download']);

    await button(page, 'Revoke').click();
    await button(page.getByRole('dialog'), 'Revoke').click();
    await page.getByRole('cell', { name: /revoked/i }).waitFor();
    await member.reload();
    await member.getByText('has expired or been revoked').waitFor();
  });

  it("of an observer's is offered nothing that changes anything", async () => {
    const { id } = await served.run(SCENARIO, true);
    const token = await served.issue({ name: 'auditor', role: 'observer' });
    const page = await visit(served.link(`/runs/${id}`, token));
    await link(page, 'Compare').waitFor();
    expect(await menuOf(page)).not.toContain('Tokens');
    const changes = /New|Edit a copy|What if|Next cycle|Cancel run|Delete|Send a file/;
    const offered = page.locator('a, button').filter({ hasText: changes });
    expect(await offered.count()).toBe(0);
    for (const section of ['Runs', 'Sweeps', 'Feeds']) {
      await link(page, section).first().click();
      await page.getByRole('heading', { name: section }).waitFor();
      expect(await offered.count(), section).toBe(0);
    }
    await page.goto(`${served.url}/runs/new`);
    await page.getByText('Your token does not open this view').waitFor();
  });
});

describe("a feed's book", () => {
  const POSITIONS = `account,member,contract,quantity,multiplier,price
a-1,A,CL,40000,1000,20
b-1,B,CL,-40000,1000,20
`;

  it('is sent, searched, downloaded, and completed into a run', async () => {
    const page = await visit(served.link('/feeds/send'), { expectedErrors: /422/ });
    const send = async (text: string) => {
      await page
        .getByLabel('File', { exact: true })
        .setInputFiles({ name: 'eod.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
      await button(page, 'Send').click();
    };
    await page.getByLabel('Book', { exact: true }).fill('eod');
    await page.getByLabel('Business date').fill('2020-04-17');
    await send(POSITIONS.replace('40000', HTML_NAME));
    await page.getByRole('alert').getByText('line 2').waitFor();
    await expectAccessible(page);
    await send(POSITIONS);
    await link(page, 'Open version 1 of eod').click();
    await page.getByRole('searchbox').fill('b-1');
    await page.keyboard.press('Enter');
    await page.getByText('1 position', { exact: true }).waitFor();
    await page.getByText('Download', { exact: true }).click();
    expect(String(await saved(page, button(page, 'Positions CSV')))).toContain('b-1,CL,-40000');
    await expectAccessible(page);

    await link(page, 'Rejected records').click();
    await page.locator('td summary').click();
    expect(await page.locator('pre').textContent()).toContain(HTML_NAME);
    await expectAccessible(page);

    await page.goto(`${served.url}/runs/new`);
    await page.getByRole('link', { name: /^eod/ }).click();
    await page.getByText('2 problems').waitFor();
    await chooseFiles(page, button(page, 'Add tables…'), {
      'members.csv': 'id,baseFund\nA,100m\nB,300m\n',
    });
    await page.getByText('No problems').waitFor();
    await button(page, 'Run').click();
    await page.getByText('Book eod, 17 Apr 2020, version 1').waitFor();
    const run = page.url().split('/').at(-1)!;
    await served.operator.call(api.getRun, { params: { run }, query: { wait: 30 } });
    const { input } = await served.operator.call(api.getReport, { params: { run } });
    expect(input).toMatchObject({ members: 2, positions: 2 });
  });
});
