import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { Client } from '@clearfall/client';
import * as api from '@clearfall/contracts';
import { expect, it } from 'vitest';
import { useHtmlFiles } from '../browser/html-files';
import { useServedConsole } from '../browser/served-console';
import { EXAMPLE } from '../sweep/fixtures/inputs';

const SCENARIO = 'examples/first-default.yaml';
const ELSEWHERE = { TZ: 'Pacific/Auckland', LANG: 'de_DE.UTF-8' };

const served = useServedConsole();
const files = useHtmlFiles();

const asMember = async (member: string) =>
  new Client({
    url: served.url,
    token: await served.issue({ name: member, role: 'member', member }),
  });

const packedIn = (html: string) =>
  gunzipSync(Buffer.from(/<script id="data"[^>]*>([^<]*)/.exec(html)![1]!, 'base64')).toString();

it("gives a run's file the same bytes everywhere, and a member only its own rows", async () => {
  const { text } = await files.write(['run', SCENARIO]);
  expect((await files.write(['run', SCENARIO, '--server', served.url], ELSEWHERE)).text).toBe(text);
  const params = { run: (await served.run(readFileSync(SCENARIO, 'utf8'))).id };
  expect(await served.operator.text(api.getReportPage, { params })).toBe(text);

  const member = await asMember('LAPUTA');
  const own = await member.text(api.getReportPage, { params });
  expect(packedIn(own)).toBe(await member.text(api.getReport, { params }));
  expect(text).toContain('LILLIPUT');
  expect(own + packedIn(own)).not.toContain('LILLIPUT');
  expect(own).toContain('$300m of the $500m available');
});

it.each([
  ['sweep', 'Worst case'],
  ['reverse', 'the frontier is withheld'],
])('does the same for %s', async (command, forMember) => {
  const { text } = await files.write([command, ...EXAMPLE]);
  expect((await files.write([command, ...EXAMPLE, '--server', served.url], ELSEWHERE)).text).toBe(
    text,
  );
  const { sweeps } = await served.operator.call(api.listSweeps, {});
  const params = { sweep: sweeps.find(({ kind }) => kind === command)!.id };
  expect(await served.operator.text(api.getSweepPage, { params })).toBe(text);

  const member = await asMember('FIR');
  const own = await member.text(api.getSweepPage, { params });
  expect(packedIn(own)).toBe(await member.text(api.getSweepReport, { params }));
  expect(text).toContain('DAMSON');
  expect(own).not.toContain('DAMSON');
  expect(own).toContain(forMember);
});
