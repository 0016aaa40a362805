import { type Frequency, type PathsReport, SWEPT_LAYERS } from '@clearfall/contracts';
import type { Page } from '@clearfall/report';
import { counted, percentOf } from '@clearfall/wording';
import type { Interval } from '../paths/intervals';
import { layerName, left, right, short, tableOfLargest, title } from './words';

function frequencyRow(name: string, { value, low, high }: Frequency): string[] {
  return [name, percentOf(value), `${percentOf(low)} to ${percentOf(high)}`];
}

function withInterval({ value, low, high }: Interval): string[] {
  return [short(value), low === high ? '' : `${short(low)} to ${short(high)}`];
}

export function writePaths(page: Page, report: PathsReport): void {
  const { paths, days, defaultCount, shocks, seed } = report;
  title(
    page,
    report,
    `${counted(paths, 'path')} of ${counted(days, 'day')} with ${counted(defaultCount, 'default')}, drawn from ${counted(shocks, 'shock')} with seed ${seed}`,
  );
  page.heading('How often');
  page.table(
    [left(''), right('Paths'), left('95% interval')],
    [
      ...SWEPT_LAYERS.map((layer) => frequencyRow(layerName(layer), report.reached[layer])),
      frequencyRow('A missed assessment', report.missedAssessments),
      frequencyRow('A haircut window', report.haircutWindows),
      frequencyRow('A tear-up', report.tearUps),
    ],
  );
  page.heading(
    'What each member pays as a survivor',
    'with 95% intervals; bins are under 1.6% wide',
  );
  const columns = [
    left('Member'),
    right('Pays in'),
    right('Mean'),
    left(''),
    right('99th pct'),
    left(''),
    right('Worst'),
    right('Path'),
  ];
  tableOfLargest(page, columns, report.members, [
    (row) => row.mean.value,
    (row) => [
      row.member,
      percentOf(row.chanceOfPaying.value),
      ...withInterval(row.mean),
      ...withInterval(row.percentile99),
      short(row.worstAmount),
      String(row.worstPath ?? ''),
    ],
  ]);
  page.line();
  page.paragraph('--path NUMBER writes any path out for `run` and `explain`.', { tone: 'dim' });
}
