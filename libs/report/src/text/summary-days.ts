import { type Happening, LAYERS, type Report, type ReportCycle } from '@clearfall/contracts';
import { abs, parseCents, sumOf } from '@clearfall/money';
import { shortDollars } from '@clearfall/wording';
import { counted, LAYER_PHRASES, moment, namedDay, WATERFALL_NAMES } from '../words';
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

/** A run of one default's charges, as a line for each layer that it draws on or pays back. */
function chargeLines(charges: readonly Happening[], severalDefaults: boolean): Line[] {
  return LAYERS.flatMap((layer): Line[] => {
    const own = charges.filter((charge) => charge.layer === layer);
    const amount = sumOf(own, amountOf);
    const last = own.at(-1);
    if (!last?.waterfall || amount === 0n) return [];
    const whose = severalDefaults
      ? ` for ${last.default} in ${WATERFALL_NAMES[last.waterfall]}`
      : '';
    const verb = amount < 0n ? 'is paid back to' : 'is drawn from';
    const due = layer === 'assessment' && last.due ? `, due ${moment(last.due)}` : '';
    const text = `${shortDollars(abs(amount))} ${verb} ${LAYER_PHRASES[layer]}${whose}${due}.`;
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

function linesOf({ happenings, balances }: ReportCycle, severalDefaults: boolean): Line[] {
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
    lines.push(...chargeLines(charges, severalDefaults));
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

export function writeDays(page: Page, { timeline, defaults }: Report): void {
  const eventful = timeline.filter(({ happenings }) => happenings.length > 0);
  if (eventful.length === 0) return;
  const quiet = timeline.length - eventful.length;
  page.heading('Day by day', quiet > 0 ? `${counted(quiet, 'quiet cycle')} left out` : undefined);
  const writeLine = ({ text, clause = '', tone }: Line): void =>
    page.paragraph(text, { indent: 4, margin: clause, tone });
  const writeCycle = (cycle: ReportCycle): void => {
    const session = cycle.session === 'intraday' ? ', intraday' : '';
    page.line('  ', [namedDay(cycle.date) + session, 'bold']);
    abridge(linesOf(cycle, defaults.length > 1), MOST_LINES, writeLine, (count) =>
      writeLine({ text: `… ${count} more, in --json`, tone: 'dim' }),
    );
  };
  abridge(eventful, MOST_CYCLES, writeCycle, (count) =>
    page.line([`  … ${counted(count, 'more cycle')}, in --json`, 'dim']),
  );
}
