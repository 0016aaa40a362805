import type { CoverTwo, ReverseReport, Stage, Waterfall } from '@clearfall/contracts';
import { parseCents, sumOf } from '@clearfall/money';
import type { Page } from '@clearfall/report';
import { counted, listed, shortDollars, WATERFALL_NAMES } from '@clearfall/wording';
import { STAGES } from '../reverse/search';
import { exact, left, right, short, title } from './words';

const STAGE_NAMES: Record<Stage, string> = {
  'fund-reached': 'reach the fund',
  'fund-exhausted': 'exhaust the fund',
  'assessments-exhausted': 'exhaust assessments',
  uncovered: 'leave a loss uncovered',
};

function cover(page: Page, { covered, margin, resources, loss, shock, defaults }: CoverTwo): void {
  const verdict = covered
    ? `The fund covers any two defaults, with ${exact(margin)} to spare.`
    : `The fund does not cover two defaults: it is ${exact(margin.replace('-', ''))} short.`;
  page.paragraph(verdict, { indent: 2, tone: covered ? 'green' : 'red' });
  page.paragraph(
    `At worst, under ${shock}, the default of ${listed(defaults)} leaves ${short(loss)} beyond collateral, ` +
      `against ${short(resources)} of CME contribution and survivors' deposits.`,
    { indent: 2 },
  );
}

function stageRow(
  report: ReverseReport,
  waterfall: Waterfall,
  count: number,
  stage: Stage,
): string[] {
  const point = report.smallest.find(
    (p) => p.waterfall === waterfall && p.defaultCount === count && p.stage === stage,
  );
  const start = [stage === 'fund-reached' ? String(count) : '', STAGE_NAMES[stage]];
  if (!point) return [...start, `over ${report.searchedTo}`];
  const paid = sumOf(point.survivors, ({ amount }) => parseCents(amount));
  return [
    ...start,
    Number(point.multiple).toFixed(3),
    point.shock,
    point.defaults.join(', '),
    shortDollars(paid),
  ];
}

export function writeReverse(page: Page, report: ReverseReport): void {
  title(
    page,
    report,
    `Reverse stress of ${counted(report.shocks, 'shock')}, with up to ${counted(report.maxDefaultCount, 'default')}`,
  );
  for (const waterfall of report.waterfalls) {
    page.heading(`${WATERFALL_NAMES[waterfall]}: the shocks as they are`);
    for (const row of report.coverTwo) if (row.waterfall === waterfall) cover(page, row);
    page.heading(`${WATERFALL_NAMES[waterfall]}: the smallest multiple of any shock`);
    const counts = Array.from({ length: report.maxDefaultCount }, (_, i) => i + 1);
    page.table(
      [
        right('Defaults'),
        left('To'),
        right('Multiple'),
        left('Shock'),
        left('In default'),
        right('Survivors pay'),
      ],
      counts.flatMap((count) => STAGES.map((stage) => stageRow(report, waterfall, count, stage))),
    );
  }
  page.line();
  page.paragraph(
    "--json has each shock's multiples and each survivor's payment. To open a row as a run, give `clearfall trial` the same scenario and shocks, with --shock, --multiple, each --default, and --out FILE.",
    { tone: 'dim' },
  );
}
