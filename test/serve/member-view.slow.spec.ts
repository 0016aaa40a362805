import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Entry, type Book } from '@clearfall/contracts';
import { runScenario } from '@clearfall/engine';
import { BadInput } from '@clearfall/input';
import { loadScenarioFile } from '@clearfall/scenario';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { unpack } from '../../apps/gateway/src/jobs/packing';
import { makeReport } from '../../apps/gateway/src/results/jobs';
import { entriesForMember } from '../../apps/gateway/src/runs/jobs';
import { encodeStart } from '../../apps/gateway/src/runs/stored-scenario';

const cases = readdirSync('test/cases', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.yaml'))
  .map((name) => join('test/cases', name));

/** Where the text names an account. One that shares a member's id cannot be told from the member. */
function accountsNamed(text: string, { accounts, members }: Book): string[] {
  const memberIds = new Set(members.map(({ id }) => id));
  return accounts.flatMap(({ id }) => {
    const at = memberIds.has(id) ? -1 : text.indexOf(id);
    return at < 0 ? [] : [text.slice(Math.max(0, at - 120), at + 40)];
  });
}

it('shows no account of any worked case to a member that holds none', async () => {
  const leaks: Record<string, string> = {};
  let namedInFull = 0;
  for (const path of cases) {
    // Some cases show what the reader refuses, and so have no run.
    const loaded = await loadScenarioFile(path).catch((error: unknown) => {
      if (!(error instanceof BadInput)) throw error;
    });
    if (!loaded) continue;
    const { scenario } = loaded;
    const entries = runScenario(scenario).entries.map((entry) =>
      JSON.stringify(z.encode(Entry, entry)),
    );
    const stored = { packed: encodeStart('run', scenario, false).scenario, added: [] };
    const { report } = await makeReport.work({ scenario: stored, entries, viewer: 'outsider' });
    const numbered = entries.map((entry, number) => ({ number, entry }));
    const log = await entriesForMember.work({ member: 'outsider', entries: numbered });
    const seen = [unpack(report).toString(), ...log.map(({ entry }) => entry)].join('\n');
    const [leak] = accountsNamed(seen, scenario.book);
    if (leak) leaks[path] = leak;
    namedInFull += accountsNamed(entries.join(), scenario.book).length;
  }
  expect(leaks).toEqual({});
  expect(namedInFull).toBeGreaterThan(cases.length);
});
