import { LAYERS, type Report, type ReportDefault, type ReportLayer } from '@clearfall/contracts';
import { parseCents } from '@clearfall/money';
import { day, LAYER_NAMES, WATERFALL_NAMES } from '@clearfall/wording';
import { figureColumn, LAYER_TITLES, rounded, roundedOrBlank, ZERO } from './figures';
import type { Page, Span } from './page';

/** Past this many, the defaults share one table. */
const MOST_DEFAULTS_DRAWN = 3;

function layersOf(report: Report, { member, waterfall }: ReportDefault): ReportLayer[] {
  return report.layers.filter((row) => row.default === member && row.waterfall === waterfall);
}

/** Full only when exhausted, and empty only when untouched. */
function share(used: bigint, available: bigint, steps: number): number {
  if (used <= 0n || used >= available) return used <= 0n ? 0 : steps;
  const nearest = Number((2n * used * BigInt(steps) + available) / (2n * available));
  return Math.min(steps - 1, Math.max(1, nearest));
}

function gauge({ used, available = ZERO }: ReportLayer, cells: number): [Span, Span] {
  if (available === ZERO) return ['', ''];
  const amounts = [parseCents(used), parseCents(available)] as const;
  const filled = share(...amounts, cells);
  const tone = filled === cells ? 'red' : filled > 0 ? 'yellow' : 'dim';
  return [['█'.repeat(filled) + '░'.repeat(cells - filled), tone], `${share(...amounts, 100)}%`];
}

function writeOneDefault(page: Page, report: Report, failure: ReportDefault): void {
  const who = failure.name ? `${failure.member} (${failure.name})` : failure.member;
  const where = WATERFALL_NAMES[failure.waterfall];
  page.heading(`Who covered ${who}`, `in default in ${where} from ${day(failure.date)}`);
  const rows = layersOf(report, failure)
    .filter(({ used, available = ZERO }) => used !== ZERO || available !== ZERO)
    .map((row): Span[] => [
      LAYER_NAMES[row.layer],
      rounded(row.used),
      row.available ? rounded(row.available) : '',
      ...gauge(row, page.width >= 90 ? 24 : 12),
      roundedOrBlank(row.recovered),
    ]);
  const tone = failure.uncovered === ZERO ? undefined : 'red';
  rows.push([
    ['Uncovered', tone],
    [rounded(failure.uncovered), tone],
  ]);
  const figures = [
    figureColumn('Used'),
    figureColumn('Available'),
    { title: '' },
    figureColumn(''),
  ];
  page.table([{ title: 'Layer' }, ...figures, figureColumn('Recovered')], rows);
}

function writeManyDefaults(page: Page, report: Report): void {
  page.heading('Who covered each default');
  const rows = report.defaults.map((failure): Span[] => {
    const layers = layersOf(report, failure);
    return [
      failure.member,
      WATERFALL_NAMES[failure.waterfall],
      day(failure.date),
      ...LAYERS.map((layer) => roundedOrBlank(layers.find((row) => row.layer === layer)?.used)),
      [roundedOrBlank(failure.uncovered), 'red'],
    ];
  });
  const figures = [...LAYERS.map((layer) => LAYER_TITLES[layer]), 'Uncovered'].map(figureColumn);
  page.table([{ title: 'Default' }, { title: '' }, figureColumn('From'), ...figures], rows);
}

export function writeLayers(page: Page, report: Report): void {
  if (report.defaults.length > MOST_DEFAULTS_DRAWN) writeManyDefaults(page, report);
  else for (const failure of report.defaults) writeOneDefault(page, report, failure);
}
