import { type Happening, type Report, WATERFALLS } from '@clearfall/contracts';
import { day, WATERFALL_NAMES } from '@clearfall/wording';
import type { Shape } from '../../charts/mark';

/** A row under the chart. Cycles are given by their index. */
export interface Lane {
  name: string;
  className: string;
  spans: { first: number; last: number; text: string }[];
  marks: { index: number; shape: Shape; text: string }[];
}

const isLiquidation = ({ kind }: Happening): boolean => kind === 'auction' || kind === 'sale';

const MARKED: [name: string, Shape, (happening: Happening) => boolean][] = [
  ['Default', 'diamond', ({ kind }) => kind === 'default'],
  ['Lot sold', 'circle', (happening) => isLiquidation(happening) && !happening.unsold],
  ['Lot not sold', 'ring', ({ unsold }) => unsold === true],
  ['Tear-up', 'cross', ({ kind }) => kind === 'tear-up'],
  ['Close-out', 'square', ({ kind }) => kind === 'close-out'],
  ['Recovery', 'triangle', ({ kind }) => kind === 'recovery'],
];

type Period = Report['haircutWindows'][number] | Report['coolingOffPeriods'][number];

function spanOf({ timeline }: Report, period: Period): Lane['spans'] {
  const { firstDay, lastDay } = period;
  const closedIn = 'closedInCycle' in period ? period.closedInCycle : undefined;
  const inside = timeline.filter(
    ({ date, cycle }) => date >= firstDay && date <= lastDay && cycle <= (closedIn ?? cycle),
  );
  const [first, last] = [inside[0], inside.at(-1)];
  if (!first || !last) return [];
  const text =
    firstDay === lastDay ? day(firstDay) : `${day(firstDay).slice(0, -5)} to ${day(lastDay)}`;
  return [{ first: first.cycle - 1, last: last.cycle - 1, text }];
}

function spanLanes(report: Report, name: string, className: string, periods: Period[]): Lane[] {
  const both = new Set(report.defaults.map(({ waterfall }) => waterfall)).size > 1;
  return WATERFALLS.map((waterfall) => ({
    name: both ? `${WATERFALL_NAMES[waterfall]} ${className}` : name,
    className,
    spans: periods
      .filter((period) => period.waterfall === waterfall)
      .flatMap((period) => spanOf(report, period)),
    marks: [],
  }));
}

/** Only those with something in them. */
export function lanesOf(report: Report): Lane[] {
  const marked = MARKED.map(([name, shape, belongs]): Lane => {
    const marks = report.timeline.flatMap(({ happenings }, index) => {
      const texts = happenings.filter(belongs).map(({ text }) => text);
      return texts.length > 0 ? [{ index, shape, text: texts.slice(0, 4).join('\n') }] : [];
    });
    return { name, className: 'events', spans: [], marks };
  });
  return [
    ...spanLanes(report, 'Cooling-off', 'cooling-off', report.coolingOffPeriods),
    ...spanLanes(report, 'Haircut window', 'haircuts', report.haircutWindows),
    ...marked,
  ].filter(({ spans, marks }) => spans.length + marks.length > 0);
}
