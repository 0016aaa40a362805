import { Comparison } from '@clearfall/contracts';
import { compareRuns, summariseComparison } from '@clearfall/report';
import { ComparisonView } from '@clearfall/views';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it } from 'vitest';
import { oneDefault, reportOfText } from '../report/fixtures/reports';

/** A has 700m of its own and CME pays 100m. B and C share the rest 3:2, from a fund of 500m. */
function withLosses(...losses: string[]) {
  const cycles = losses.map((loss, index) => ({
    date: `2025-03-0${3 + index}`,
    variation: { house: loss, other: loss.startsWith('-') ? loss.slice(1) : `-${loss}` },
    events: index === 0 ? [{ type: 'default', member: 'A' }] : [],
  }));
  const scenario = JSON.parse(oneDefault()) as { accounts: object[] };
  const accounts = [...scenario.accounts, { id: 'other', member: 'C' }];
  return reportOfText(JSON.stringify({ ...scenario, accounts, cycles }));
}

async function compared(first: string[], second: string[]) {
  const reports = [await withLosses(...first), await withLosses(...second)];
  const comparison = compareRuns(reports.map((report, at) => ({ label: `run ${at}`, report })));
  return {
    ...Comparison.parse(comparison),
    reports,
    text: summariseComparison(comparison).replaceAll(/\s+/g, ' '),
    markup: renderToStaticMarkup(<ComparisonView comparison={comparison} />),
  };
}

it('shows a call that is paid back, though the totals end alike', async () => {
  const { runs, text, markup } = await compared(['-1050m', '0', '0'], ['-1050m', '-200m', '200m']);
  expect(runs[1]!.result).toMatchObject({
    differs: true,
    differsFromCycle: 2,
    totalsDiffer: false,
  });
  expect(runs[1]!.result!.gaps!.layers).toEqual([
    {
      layer: 'guaranty-fund',
      cycle: 2,
      date: '2025-03-04',
      baseline: '250000000.00',
      borne: '450000000.00',
      change: '200000000.00',
    },
  ]);
  expect(text).toContain('B 2 $150m $270m +$120m C 2 $100m $180m +$80m');
  expect(markup).toContain('By cycle 2, $200m more has fallen on the guaranty fund in run 2.');
  for (const said of [text, markup]) {
    expect(said).toContain('first in cycle 2');
    expect(said).not.toMatch(/Changes no|No run changes|>No change</);
  }
});

it('says when the same charges come in another cycle', async () => {
  const { text } = await compared(['-1050m', '0'], ['-900m', '-150m']);
  expect(text).toContain('Guaranty fund 1 $250m $100m -$150m');
  expect(text).toContain('first in cycle 1');
});

it('leaves out gaps that only repeat the totals', async () => {
  const { runs } = await compared(['-1050m'], ['-1000m', '0']);
  expect([runs[1]!.result!.totalsDiffer, runs[1]!.result!.gaps]).toEqual([true, undefined]);
});

it('finds no change in a quiet cycle more, and identifies each input', async () => {
  const { runs, reports, markup } = await compared(['-1050m'], ['-1050m', '0']);
  expect(runs.map(({ name }) => name)).toEqual(['One default', 'One default']);
  expect(markup).toContain('No run changes');
  for (const { input } of reports) expect(markup).toContain(input!.hash);
});
