import { type Report, visibleTo } from '@clearfall/contracts';
import { runScenario } from '@clearfall/engine';
import { defaultKey } from '@clearfall/decider';
import { parseCents, sumOf } from '@clearfall/money';
import { buildReport } from '@clearfall/report';
import { reportUpTo, RunView } from '@clearfall/views';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { CASES, expectedOf } from '../cases/worked-case';
import { runFile } from '../report/fixtures/reports';

const paths = [
  'examples/march-2020/scenario.yaml',
  ...CASES.filter((name) => !('error' in expectedOf(name))).map(
    (name) => `test/cases/${name}.yaml`,
  ),
];

/** All but what a report knows only at the end. */
function figuresOf(report: Report) {
  const { members, parties, charges, recoveries, tearUps, closeOutValues, uncovered } = report;
  return {
    ...{ members, parties, charges, recoveries, tearUps, closeOutValues, uncovered },
    outcome: { ...report.outcome, sentence: undefined },
    layers: report.layers.map((row) => ({ ...row, available: undefined })),
    defaults: report.defaults.map(({ member, loss, reached, uncovered, recovered }) => [
      member,
      loss,
      reached,
      uncovered,
      recovered,
    ]),
  };
}

describe.each(paths)('%s', (path) => {
  const running = runFile(path);

  it('has at each earlier cycle the figures of a run that ends there, for a member too', async () => {
    const { scenario, report } = await running;
    const { member } = report.members.at(-1)!;
    expect(reportUpTo(report, report.timeline.length)).toBe(report);
    for (let cycle = 1; cycle < report.timeline.length; cycle++) {
      const cut = { ...scenario, cycles: scenario.cycles.slice(0, cycle) };
      const expected = buildReport(cut, runScenario(cut).entries);
      expect(figuresOf(reportUpTo(report, cycle))).toEqual(figuresOf(expected));
      expect(figuresOf(reportUpTo(visibleTo(member, report)!, cycle))).toEqual(
        figuresOf(visibleTo(member, expected)!),
      );
    }
  });

  it('is drawn whole, with the arithmetic of every charge', async () => {
    const { report } = await running;
    const markup = renderToStaticMarkup(<RunView report={report} />);
    expect(markup).not.toMatch(/NaN|undefined|Infinity|\[object| style=|(width|height)="-/);
    const rows = [report.charges, report.recoveries, report.tearUps, report.closeOutValues].flat();
    expect(markup.split('class="working"')).toHaveLength(rows.length + 1);
  });

  it('has a loss that the shared layers and what is uncovered add up to', async () => {
    const { report, entries } = await running;
    // A gain that comes after a recovery pays nobody back twice, and is held for the estate.
    const held = new Map<string, bigint>();
    for (const event of entries.flatMap(({ events }) => events)) {
      if (event.type === 'resources-left') held.set(defaultKey(event), event.heldForEstate);
    }
    const shared = report.layers.filter(({ layer }) => !layer.endsWith('-collateral'));
    expect(sumOf(shared, ({ used }) => parseCents(used)) + parseCents(report.uncovered)).toBe(
      parseCents(report.outcome.loss) + sumOf(held.values(), (amount) => amount),
    );
  });
});
