import type {
  Happening,
  Layer,
  Report,
  ReportCycle,
  ReportDefault,
  ReportLayer,
} from '@clearfall/contracts';
import { parseCents } from '@clearfall/money';
import { day, LAYER_PHRASES, listed } from '@clearfall/wording';
import { shortAmount, totalOf, ZERO } from '../format';
import { ofDefault, SHARED_LAYERS } from './layers';
import { totalsSoFar } from './totals-so-far';

/** A report gives these for the end of the run alone. */
type AtTheEnd = 'toEstate' | 'positionsOpen' | 'own';
export type DefaultSoFar = Omit<ReportDefault, AtTheEnd> & Partial<Pick<ReportDefault, AtTheEnd>>;
export type ReportSoFar = Omit<Report, 'defaults'> & { defaults: DefaultSoFar[] };

function deepest(layers: readonly ReportLayer[]): Layer | undefined {
  return SHARED_LAYERS.findLast((layer) =>
    layers.some((row) => row.layer === layer && parseCents(row.used) > 0n),
  );
}

/** From the timeline, because a member's report has every layer's total but only its own charges. */
function layerSoFar(row: ReportLayer, happenings: readonly Happening[]): ReportLayer {
  const own = happenings.filter(ofDefault({ member: row.default, waterfall: row.waterfall }));
  const total = (kind: Happening['kind']): string =>
    totalOf(
      own.filter((each) => each.kind === kind && each.layer === row.layer),
      ({ amount = ZERO }) => amount,
    );
  const used = total('charge');
  // What was available is known only for the whole run, and a layer can shrink after a payback.
  const available =
    row.available && parseCents(row.available) >= parseCents(used) ? row.available : undefined;
  return { ...row, used, available, recovered: total('recovery') };
}

function defaultSoFar(
  row: ReportDefault,
  { balances }: ReportCycle,
  layers: ReportLayer[],
): DefaultSoFar {
  const own = layers.filter(ofDefault(row));
  const { loss = ZERO, short = ZERO } = balances.find(ofDefault(row)) ?? {};
  return {
    ...row,
    ...{ toEstate: undefined, positionsOpen: undefined, own: undefined },
    loss,
    reached: deepest(own),
    uncovered: short,
    recovered: totalOf(own, ({ recovered }) => recovered),
  };
}

function sentenceSoFar(
  { cycle, date }: ReportCycle,
  defaulters: string[],
  loss: string,
  reached?: Layer,
): string {
  const when = `After cycle ${cycle}, on ${day(date)},`;
  if (defaulters.length === 0) return `${when} no member has defaulted.`;
  const [is, its] = defaulters.length > 1 ? ['are', 'their'] : ['is', 'its'];
  const who = `${when} ${listed(defaulters)} ${is} in default`;
  if (loss === ZERO) return `${who}, with no loss beyond ${its} own collateral.`;
  const depth = reached ? `has reached ${LAYER_PHRASES[reached]}` : 'has found nothing to draw on';
  return `${who}, and the ${shortAmount(loss)} lost beyond ${its} own collateral ${depth}.`;
}

/** The report as it stood when a cycle closed. The last cycle, or none, gives the report itself. */
export function reportUpTo(report: Report, cycle: number | undefined): ReportSoFar {
  const timeline = report.timeline.slice(0, cycle);
  const last = timeline.at(-1);
  if (!last || timeline.length === report.timeline.length) return report;
  const soFar = <Row extends { cycle: number }>(rows: Row[]): Row[] =>
    rows.filter((row) => row.cycle <= last.cycle);
  const declared = soFar(report.defaults);
  const moves = timeline.flatMap(({ happenings }) => happenings.filter(({ layer }) => layer));
  const layers = declared
    .flatMap((row) => report.layers.filter(ofDefault(row)))
    .map((row) => layerSoFar(row, moves));
  const defaults = declared.map((row) => defaultSoFar(row, last, layers));
  const defaulters = new Set(defaults.map(({ member }) => member));
  const rows = {
    charges: soFar(report.charges),
    recoveries: soFar(report.recoveries),
    tearUps: soFar(report.tearUps),
  };
  const [loss, reached] = [totalOf(defaults, (row) => row.loss), deepest(layers)];
  return {
    ...report,
    ...rows,
    ...totalsSoFar(report, rows, defaulters),
    outcome: {
      sentence: sentenceSoFar(last, [...defaulters], loss, reached),
      loss,
      reached,
      recovered: totalOf(defaults, ({ recovered }) => recovered),
    },
    uncovered: totalOf(defaults, ({ uncovered }) => uncovered),
    defaults,
    layers,
    timeline,
    closeOutValues: soFar(report.closeOutValues),
  };
}

/** A server withholds the input from a member, with every other member's rows. */
export const isMembersView = (report: ReportSoFar): boolean => report.input === undefined;
