import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { Report, visibleTo } from '@clearfall/contracts';
import { parseCents, sumOf } from '@clearfall/money';
import { explainParty, serialiseReport, summarise } from '@clearfall/report';
import { expect, it } from 'vitest';
import { runFile } from './fixtures/reports';

function isRefused(path: string): boolean {
  const expected = path.replace(/\.yaml$/, '.expected.json');
  return existsSync(expected) && 'error' in JSON.parse(readFileSync(expected, 'utf8'));
}

const paths = ['test/cases', 'examples'].flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => `${folder}/${file}`)
    .filter((path) => !isRefused(path)),
);

const total = <Key extends string>(rows: Record<Key, string>[], key: Key): bigint =>
  sumOf(rows, (row) => parseCents(row[key]));

function expectTotalsToAgree(report: Report): void {
  const [charged, recovered] = [
    total(report.charges, 'amount'),
    total(report.recoveries, 'amount'),
  ];
  const ofHouse = report.parties.filter(({ kind }) => kind === 'clearing-house');
  const happenings = report.timeline.flatMap((cycle) => cycle.happenings);
  const told = happenings.filter(({ kind }) => kind === 'charge') as { amount: string }[];
  expect([total(report.layers, 'used'), total(told, 'amount')]).toEqual([charged, charged]);
  expect(total(report.parties, 'net')).toBe(charged - recovered);
  expect(total([...report.members, ...ofHouse], 'net')).toBe(charged - recovered);
  expect(parseCents(report.outcome.recovered)).toBe(recovered);
  expect(total(report.timeline.at(-1)?.balances ?? [], 'short')).toBe(parseCents(report.uncovered));
}

it.each(paths)('%s has a whole, consistent report', async (path) => {
  const { report } = await runFile(path);
  const text = serialiseReport(report);
  expect(JSON.parse(text)).toEqual(report);
  // Parsing puts fields in the schema's order, and drops those that it does not know.
  expect(serialiseReport(Report.parse(JSON.parse(text)))).toBe(text);
  expectTotalsToAgree(report);

  const rows = [...report.charges, ...report.recoveries, ...report.tearUps];
  expect(rows.filter(({ clause, arithmetic }) => !clause || !arithmetic)).toEqual([]);
  const known = new Set(report.readings.map(({ id }) => id));
  expect(rows.flatMap(({ readings }) => readings).filter((id) => !known.has(id))).toEqual([]);

  const members = report.members.slice(0, 3).map(({ member }) => member);
  const pages = [text, summarise(report), ...members.map((id) => explainParty(report, id))];
  for (const page of pages) expect(page).not.toMatch(/undefined|NaN|\[object/);
  for (const member of members) {
    const seen = Report.parse(visibleTo(member, report));
    expect(explainParty(seen, member)).toBe(explainParty(report, member));
  }
});
