import type { Happening, Report, ReportCycle } from '@clearfall/contracts';
import { abs, parseCents, sumOf } from '@clearfall/money';
import {
  counted,
  LAYER_PHRASES,
  moment,
  namedDay,
  shortDollars,
  WATERFALL_NAMES,
} from '@clearfall/wording';
import { ZERO } from './figures';
import type { Page, Tone } from './page';

const MOST_CYCLES = 40;
const MOST_LINES = 18;

const TONES: Partial<Record<Happening['kind'], Tone>> = {
  default: 'red',
  'missed-payment': 'red',
  'close-out': 'red',
  'tear-up': 'yellow',
  window: 'yellow',
  'positions-open': 'yellow',
  recovery: 'green',
};

interface Line {
  text: string;
  clause?: string;
  tone?: Tone;
}

const amountOf = ({ amount = ZERO }: Happening): bigint => parseCents(amount);

function withRoundedAmounts(text: string): string {
  return text.replace(/\$(\d{1,3}(?:,\d{3})*\.\d\d)\b/g, (_, digits: string) =>
    shortDollars(parseCents(digits.replaceAll(',', ''))),
  );
}

/** Names a charge's default only as far as the report has others to tell it from. */
function whose(charge: Happening, { defaults }: Report): string {
  const member = defaults.some((row) => row.member !== charge.default)
    ? ` for ${charge.default}`
    : '';
  const both = defaults.some((row) => row.waterfall !== charge.waterfall);
  return both && charge.waterfall ? `${member} in ${WATERFALL_NAMES[charge.waterfall]}` : member;
}

function deadline({ layer, due }: Happening, today: string): string {
  if (layer !== 'assessment' || !due) return '';
  return `, due by ${due.date === today ? `${due.time} ET` : moment(due)}`;
}

/** A run of one default's charges, as a line for each layer that it draws on or pays back. */
function chargeLines(charges: readonly Happening[], today: string, report: Report): Line[] {
  const layers = new Set(charges.flatMap(({ layer }) => layer ?? []));
  return [...layers].flatMap((layer): Line[] => {
    const own = charges.filter((charge) => charge.layer === layer);
    const amount = sumOf(own, amountOf);
    const last = own.at(-1);
    if (!last || amount === 0n) return [];
    const move = `${amount < 0n ? 'is paid back to' : 'is drawn from'} ${LAYER_PHRASES[layer]}`;
    const text = `${shortDollars(abs(amount))} ${move}${whose(last, report)}${deadline(last, today)}.`;
    return [{ text, clause: last.clause, tone: amount < 0n ? 'green' : undefined }];
  });
}

function continues(charge: Happening, next: Happening | undefined): boolean {
  return (
    next?.kind === 'charge' &&
    next.default === charge.default &&
    next.waterfall === charge.waterfall
  );
}

function linesOf({ date, balances, ...cycle }: ReportCycle, report: Report): Line[] {
  const happenings = cycle.happenings.filter(({ kind }) => kind !== 'pools' && kind !== 'transfer');
  const lines: Line[] = [];
  let charges: Happening[] = [];
  happenings.forEach((happening, index) => {
    const { kind, text, clause } = happening;
    if (kind !== 'charge') {
      lines.push({ text: withRoundedAmounts(text), clause, tone: TONES[kind] });
      return;
    }
    charges.push(happening);
    if (continues(happening, happenings[index + 1])) return;
    lines.push(...chargeLines(charges, date, report));
    charges = [];
  });
  const short = sumOf(balances, (balance) => parseCents(balance.short));
  if (short > 0n && lines.length > 0) {
    lines.push({ text: `${shortDollars(short)} is still short.`, tone: 'red' });
  }
  return lines;
}

/** Keeps the start and the end of a long list, and says what it leaves out. */
function abridge<Item>(
  items: readonly Item[],
  most: number,
  write: (item: Item) => void,
  writeGap: (count: number) => void,
): void {
  if (items.length <= most + 1) return items.forEach(write);
  const tail = Math.floor(most / 3);
  items.slice(0, most - tail).forEach(write);
  writeGap(items.length - most);
  items.slice(-tail).forEach(write);
}

export function writeDays(page: Page, report: Report): void {
  const { timeline } = report;
  const eventful = timeline.filter(({ happenings }) => happenings.length > 0);
  if (eventful.length === 0) return;
  const quiet = timeline.length - eventful.length;
  page.heading('Day by day', quiet > 0 ? `${counted(quiet, 'quiet cycle')} left out` : undefined);
  const writeLine = ({ text, clause = '', tone }: Line): void =>
    page.paragraph(text, { indent: 4, margin: clause, tone });
  const writeCycle = (cycle: ReportCycle): void => {
    const session = cycle.session === 'intraday' ? ', intraday' : '';
    page.line('  ', [namedDay(cycle.date) + session, 'bold']);
    abridge(linesOf(cycle, report), MOST_LINES, writeLine, (count) =>
      writeLine({ text: `… ${count} more, in --json`, tone: 'dim' }),
    );
  };
  abridge(eventful, MOST_CYCLES, writeCycle, (count) =>
    page.line([`  … ${counted(count, 'more cycle')}, in --json`, 'dim']),
  );
}
