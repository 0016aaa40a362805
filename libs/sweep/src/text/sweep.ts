import { type SweepReport, SWEPT_LAYERS } from '@clearfall/contracts';
import type { Page } from '@clearfall/report';
import { counted, grouped, KNOCK_ON, percentOf } from '@clearfall/wording';
import { exact, layerName, left, right, short, shortOrBlank, tableOfLargest, title } from './words';

function reach(page: Page, { reached, trials, meanHaircuts: haircuts }: SweepReport): void {
  page.heading('How far the losses reach');
  page.table(
    [left('Layer'), right('Trials'), right('Share')],
    SWEPT_LAYERS.map((layer) => [
      layerName(layer),
      grouped(reached[layer]),
      percentOf(reached[layer] / trials),
    ]),
  );
  const [houses, customers] = [Number(haircuts.houses), Number(haircuts.customers)];
  if (houses + customers === 0) return;
  page.paragraph(
    `Where there are haircuts, houses lose ${short(haircuts.houses)} on average and customers ` +
      `${short(haircuts.customers)}: ${percentOf(customers / (houses + customers))} falls on customers.`,
    { indent: 2 },
  );
}

function worst(page: Page, report: SweepReport): void {
  page.heading(
    'The most that each member pays as a survivor',
    'deposit, assessments and house haircuts',
  );
  if (report.worst.length === 0)
    return page.paragraph('No survivor pays in any trial.', { indent: 2 });
  tableOfLargest(
    page,
    [left('Member'), right('Pays'), left('Shock'), left('In default')],
    report.worst,
    [
      (row) => row.amount,
      (row) => [row.member, exact(row.amount), row.shock, row.defaults.join(', ')],
    ],
  );
}

function distribution(page: Page, { members }: NonNullable<SweepReport['statistics']>): void {
  page.heading(
    'What each member pays over all trials',
    'the percentile is the top of a bin under 1.6% wide',
  );
  const columns = [
    left('Member'),
    right('Chance of paying'),
    right('Mean'),
    right('99th percentile'),
  ];
  tableOfLargest(page, columns, members, [
    (row) => row.mean,
    (row) => [row.member, percentOf(row.chanceOfPaying), short(row.mean), short(row.percentile99)],
  ]);
}

function worstTrials(page: Page, report: SweepReport): void {
  if (report.worstTrials.length === 0) return;
  page.heading('The worst trials', "by the loss beyond the defaulters' collateral");
  const knocksOn = report.worstTrials.some(({ knockOnLoss }) => knockOnLoss !== '0.00');
  const amounts = [
    'Loss',
    ...(knocksOn ? ['Knock-on'] : []),
    'Fund',
    'Assessed',
    'Haircuts',
    'Uncovered',
  ].map(right);
  page.table(
    [left('Shock'), left('In default'), ...amounts, left('Miss an assessment')],
    report.worstTrials.map(({ shock, defaults, loss, knockOnLoss, layers, missedAssessments }) => [
      shock,
      defaults.join(', '),
      short(loss),
      ...(knocksOn ? [shortOrBlank(knockOnLoss)] : []),
      ...SWEPT_LAYERS.slice(1).map((layer) => shortOrBlank(layers[layer])),
      missedAssessments.join(', '),
    ]),
  );
  if (!knocksOn) return;
  page.paragraph(KNOCK_ON, { indent: 2, tone: 'dim' });
}

export function writeSweep(page: Page, report: SweepReport): void {
  const { trials, shocks, sets, defaultCount, statistics } = report;
  title(
    page,
    report,
    `${counted(trials, 'trial')}: ${counted(shocks, 'shock')} × ${counted(sets, 'set')} of ${counted(defaultCount, 'defaulter')}`,
  );
  reach(page, report);
  worst(page, report);
  if (statistics) distribution(page, statistics);
  worstTrials(page, report);
  page.line();
  const more = statistics
    ? ''
    : " --statistics adds each member's mean, 99th percentile and chance of paying.";
  page.paragraph(`\`clearfall trial\` writes any trial out for \`run\` and \`explain\`.${more}`, {
    tone: 'dim',
  });
}
