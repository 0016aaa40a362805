import { isDeepStrictEqual } from 'node:util';
import { audit } from '@clearfall/auditor';
import type { Entry, RunEvent, Scenario } from '@clearfall/contracts';
import { runScenario } from '@clearfall/engine';
import { BadInput } from '@clearfall/input';
import { formatCents, parseCents } from '@clearfall/money';
import { buildReport, serialiseReport } from '@clearfall/report';
import { SWITCH_NAMES } from '@clearfall/rulebook';
import { describe, expect, it } from 'vitest';
import { expectSameOverTheWire } from './over-the-wire';
import { CASES, encoded, expectedOf, type Outcome, scenarioOf } from './worked-case';

type Figures = Pick<Outcome, 'charges' | 'recoveries' | 'tearUps' | 'uncovered'>;

/** Rows that share a key add up, as they do for any reader of a report. */
function totals(figures: Figures): Record<string, string> {
  const sums = new Map([['uncovered', parseCents(figures.uncovered)]]);
  const add = (key: string[], amount: bigint) =>
    sums.set(key.join(' '), (sums.get(key.join(' ')) ?? 0n) + amount);
  for (const section of ['charges', 'recoveries'] as const) {
    for (const row of figures[section])
      add([section, row.default, row.waterfall, row.layer, row.party], parseCents(row.amount));
  }
  for (const row of figures.tearUps)
    add(['tearUps', row.account, row.contract], BigInt(row.quantity) * 100n);
  return Object.fromEntries(
    [...sums].filter(([, sum]) => sum !== 0n).map(([key, sum]) => [key, formatCents(sum)]),
  );
}

function reported(scenario: Scenario, entries: readonly Entry[]): string {
  return serialiseReport(buildReport(scenario, entries));
}

function expectDetails(expected: Outcome, entries: readonly Entry[], report: string): void {
  const events = entries.flatMap((entry): RunEvent[] => entry.events);
  const due = events.flatMap((event) =>
    event.type === 'charged' && event.due ? [{ layer: event.layer, ...event.due }] : [],
  );
  expect(due).toEqual(expect.arrayContaining(expected.due));

  const closeOuts = events
    .flatMap((event) => (event.type === 'closed-out' ? event.rows : []))
    .filter(({ value }) => value !== 0n)
    .map(({ owner, nettingSet, value }) => ({
      member: owner,
      nettingSet,
      value: formatCents(value),
    }));
  expect(closeOuts).toHaveLength(expected.closeOuts.length);
  expect(closeOuts).toEqual(expect.arrayContaining(expected.closeOuts));

  const notes = events.filter((event) => event.type === 'noted');
  for (const { says, ...clause } of expected.notes) {
    expect(notes).toContainEqual(
      expect.objectContaining({ ...clause, text: expect.stringContaining(says) }),
    );
  }
  if (expected.notes.length > 0) expect(notes).toHaveLength(expected.notes.length);
  for (const note of notes) expect(report).toContain(JSON.stringify(note.text).slice(1, -1));

  const wire = (encoded(entries) as { cycle: number; events: { type: string }[] }[]).flatMap(
    ({ cycle, events }) => events.map((event) => ({ cycle, ...event })),
  );
  for (const event of expected.events) {
    const candidates = wire.filter(({ type }) => type === event.type);
    expect(
      candidates.some((candidate) => includes(candidate, event)),
      JSON.stringify({ event, candidates }),
    ).toBe(true);
  }
}

/** An object may have more fields than the part, but a list has the same rows. */
function includes(whole: unknown, part: unknown): boolean {
  if (typeof part !== 'object' || part === null || typeof whole !== 'object' || whole === null)
    return whole === part;
  if (Array.isArray(part) && part.length !== (whole as unknown[]).length) return false;
  return Object.entries(part).every(([key, value]) =>
    includes((whole as Record<string, unknown>)[key], value),
  );
}

/** The reader refuses what no history could allow, and the rules refuse the rest. */
async function refusalOf(name: string): Promise<string | undefined> {
  try {
    const { rejection } = runScenario(await scenarioOf(name));
    return rejection && `${rejection.text} (${rejection.clause})`;
  } catch (error) {
    if (error instanceof BadInput) return error.message;
    throw error;
  }
}

describe('worked cases', () => {
  it.each(CASES)('%s', async (name) => {
    const expected = expectedOf(name);
    if ('error' in expected) {
      const refusal = await refusalOf(name);
      for (const words of Object.values(expected.error))
        expect(refusal ?? 'no error').toContain(words);
      return;
    }
    const scenario = await scenarioOf(name);
    const { entries, rejection } = runScenario(scenario);
    expect(rejection).toBeUndefined();
    const report = reported(scenario, entries);
    expect(totals(JSON.parse(report))).toEqual(totals(expected));
    expectDetails(expected, entries, report);
    expect(audit(scenario, entries)).toEqual([]);
    expectSameOverTheWire(scenario, entries);
  });

  it.each(SWITCH_NAMES)('%s has a case that it decides', async (name) => {
    const scenarios = await Promise.all(
      CASES.filter((path) => path.includes('/switches/')).map(scenarioOf),
    );
    const decided = scenarios.filter((on) => {
      if (!on.rules.readings[name]) return false;
      const readings = { ...on.rules.readings, [name]: false };
      const [withIt, without] = [on, { ...on, rules: { ...on.rules, readings } }].map((scenario) =>
        totals(JSON.parse(reported(scenario, runScenario(scenario).entries))),
      );
      return !isDeepStrictEqual(withIt, without);
    });
    expect(decided).not.toEqual([]);
  });
});
