import { type ComparedParty, type Comparison, LAYERS } from '@clearfall/contracts';
import { abs, max, parseCents } from '@clearfall/money';
import {
  counted,
  grouped,
  LAYER_NAMES,
  listed,
  sameTotals,
  shortDollars,
} from '@clearfall/wording';
import { figureColumn, largestFirst, rounded, ZERO } from './figures';
import { type Column, Page, type Span, type TextStyle } from './page';

const LONGEST_TITLE = 14;
const MOST_GAPS = 5;

/** The runs that get a column: the baseline, and those that differ from it. */
function shownRuns({ runs, baseline }: Comparison): number[] {
  return runs.flatMap(({ result }, index) =>
    index === baseline || result?.differs ? [index] : [],
  );
}

function runColumn({ runs }: Comparison, index: number): Column {
  const short = runs.every((run) => run.label.length <= LONGEST_TITLE);
  return figureColumn(short ? (runs[index]?.label ?? '') : `(${index + 1})`);
}

function writeRuns(page: Page, { runs, baseline }: Comparison): void {
  runs.forEach(({ label, description, rejected, result }, index) => {
    page.line(
      [`(${index + 1}) ${label}`, 'heading'],
      index === baseline ? ['  baseline', 'dim'] : '',
    );
    if (description) page.paragraph(description, { indent: 4, tone: 'dim' });
    if (!result) page.paragraph(`Rejected: ${rejected}`, { indent: 4, tone: 'red' });
    else if (index === baseline || result.differs)
      page.paragraph(result.outcome.sentence, { indent: 4 });
    else page.paragraph('Changes no charge, recovery or tear-up.', { indent: 4, tone: 'green' });
    if (result?.differs && !result.totalsDiffer) {
      page.paragraph(sameTotals(result.differsFromCycle), { indent: 4 });
    }
  });
}

function writeLayers(page: Page, comparison: Comparison, shown: number[]): void {
  const results = shown.flatMap((index) => comparison.runs[index]?.result ?? []);
  const amounts: [string, string[]][] = [
    ...LAYERS.map((layer): [string, string[]] => [
      LAYER_NAMES[layer],
      results.map(({ layers }) => layers.find((row) => row.layer === layer)?.used ?? ZERO),
    ]),
    ['Uncovered', results.map(({ uncovered }) => uncovered)],
    ['Recovered', results.map(({ outcome }) => outcome.recovered)],
  ];
  const rows = amounts
    .filter(([name, values]) => name === 'Uncovered' || values.some((value) => value !== ZERO))
    .map(([name, values]) => [name, ...values.map(rounded)]);
  rows.push([
    'Positions torn up',
    ...results.map(({ positionsTornUp }) => grouped(positionsTornUp)),
  ]);
  page.heading('What each layer bears');
  page.table([{ title: '' }, ...shown.map((index) => runColumn(comparison, index))], rows);
}

function changeCell(change: string | null | undefined): Span {
  const cents = parseCents(change ?? ZERO);
  if (cents === 0n) return '';
  return [`${cents > 0n ? '+' : '-'}${shortDollars(abs(cents))}`, cents > 0n ? 'red' : 'green'];
}

function largestChange({ change }: ComparedParty): bigint {
  return max(0n, ...change.map((amount) => abs(parseCents(amount ?? ZERO))));
}

function writeParties(page: Page, comparison: Comparison, shown: number[]): void {
  const moved = comparison.parties.filter((party) => largestChange(party) > 0n);
  page.heading('Who pays more, and who less', 'with their accounts, net of recoveries');
  const columns = shown.flatMap((index) => [runColumn(comparison, index), figureColumn('Change')]);
  const rows = largestFirst(moved, largestChange).map(({ party, net, change }) => [
    party,
    ...shown.flatMap((index) => [rounded(net[index] ?? ZERO), changeCell(change[index])]),
  ]);
  if (rows.length > 0) page.table([{ title: 'Member' }, ...columns], rows);
  const same = comparison.parties.filter((party) => largestChange(party) === 0n);
  const who =
    same.length > 6
      ? counted(same.length, 'other')
      : listed(
          same.map(({ party }) => party),
          6,
        );
  if (same.length > 0) {
    page.paragraph(`No change in the final total for ${moved.length > 0 ? who : 'anyone'}.`, {
      indent: 2,
      tone: 'dim',
    });
  }
}

function writeGaps(page: Page, comparison: Comparison, index: number): void {
  const gaps = comparison.runs[index]?.result?.gaps;
  if (!gaps) return;
  const parties = largestFirst(gaps.parties, ({ change }) => abs(parseCents(change)));
  const rows = [...gaps.layers, ...parties.slice(0, MOST_GAPS)].map((gap) => [
    'layer' in gap ? LAYER_NAMES[gap.layer] : gap.party,
    String(gap.cycle),
    rounded(gap.baseline),
    rounded(gap.borne),
    changeCell(gap.change),
  ]);
  page.heading(
    `On the way, in (${index + 1})`,
    'borne so far, in the cycle furthest from the baseline',
  );
  const runs = [comparison.baseline ?? 0, index].map((each) => runColumn(comparison, each));
  page.table([{ title: '' }, figureColumn('Cycle'), ...runs, figureColumn('Change')], rows);
  if (parties.length > MOST_GAPS) {
    const rest = counted(parties.length - MOST_GAPS, 'other');
    page.paragraph(`And ${rest}, in --json and --html.`, { indent: 2, tone: 'dim' });
  }
}

export function summariseComparison(comparison: Comparison, style?: TextStyle): string {
  const page = new Page(style);
  writeRuns(page, comparison);
  const shown = shownRuns(comparison);
  if (shown.length > 0) writeLayers(page, comparison, shown);
  if (shown.length > 1) writeParties(page, comparison, shown);
  for (const index of shown) writeGaps(page, comparison, index);
  return page.toString();
}
