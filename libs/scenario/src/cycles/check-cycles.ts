import { addBusinessDays, holidayName, isBusinessDay, weekday } from '@clearfall/calendar';
import { type Book, type Cycle, type Rules, WATERFALLS } from '@clearfall/contracts';
import { quoted } from '@clearfall/input';
import { formatCents } from '@clearfall/money';
import { grouped } from '@clearfall/wording';
import type { Directory } from '../book/directory';
import type { Located } from '../document/cursor';
import { DOCUMENT_LIMITS } from '../document/limits';
import type { Reader } from '../format/reader';
import { type Fault, faultsOf, WATERFALL_NAMES } from './instruction-faults';
import { Standing } from './standing';
import { netVariation } from './variation';

export interface WrittenCycle {
  cycle: Cycle;
  at: Located;
}

interface Context {
  /** Undefined if they could not be read. */
  rules: Rules | undefined;
  directory: Directory;
  swapMarket: Book['swapMarket'];
  /** Set if part of the variation, or whoever was to balance it, could not be read. */
  mayNotNet?: boolean;
  /** The cycles that an open run has had already. */
  earlier?: readonly Cycle[];
}

export function checkCycles(cycles: WrittenCycle[], context: Context, reader: Reader): void {
  const { rules, directory, earlier = [] } = context;
  const standing = new Standing(directory);
  for (const cycle of earlier) standing.note(cycle);
  let previous = earlier.at(-1);
  const surplus = cycles[Math.max(0, DOCUMENT_LIMITS.cycles - earlier.length)];
  if (surplus) {
    const cause = `a run has a limit of ${grouped(DOCUMENT_LIMITS.cycles)} cycles`;
    return reader.findings.add(surplus.at, [], cause);
  }
  for (const { cycle, at } of cycles) {
    const events = cycle.events.filter((event) => reader.isWhole(event));
    if (events.length < cycle.events.length) standing.loseTrack();
    standing.note({ events });

    const faults = [...dateFaults(cycle, previous, context), ...marketFaults(cycle, context)];
    if (reader.isWhole(cycle.variation) && !context.mayNotNet) {
      faults.push(...variationFaults(cycle, directory));
    }
    for (const [path, cause, hint] of faults) reader.findings.add(at, path, cause, hint);
    for (const [index, event] of cycle.events.entries()) {
      if (!rules || !reader.isWhole(event)) continue;
      for (const [path, cause, hint] of faultsOf(event, { rules, directory, standing })) {
        reader.findings.add(at, ['events', index, ...path], cause, hint);
      }
    }
    previous = cycle;
  }
}

function* dateFaults(
  { date, time }: Cycle,
  previous: Cycle | undefined,
  { swapMarket }: Context,
): Generator<Fault> {
  if (!date) return;
  if (!isBusinessDay(date)) {
    const day = holidayName(date) ?? (weekday(date) === 0 ? 'a Sunday' : 'a Saturday');
    const hint = `the next one is ${addBusinessDays(date, 1)}`;
    yield [['date'], `${date} is ${day}, not a Business Day`, hint];
  }
  if (!previous && swapMarket && swapMarket.date >= date) {
    const cause = `the first cycle must be after the date of "swapMarket", ${swapMarket.date}`;
    yield [['date'], cause];
  }
  if (!previous?.date || previous.date < date) return;
  if (previous.date > date) {
    yield [['date'], `${date} comes after ${previous.date}`, 'list the cycles in order of date'];
  } else if (previous.session === 'end-of-day') {
    const hint = 'a day has one end-of-day cycle, its last: give the others "session: intraday"';
    yield [['date'], `${date} has had its end-of-day cycle already`, hint];
  } else if (time && previous.time && time < previous.time) {
    yield [['time'], `${time} comes after ${previous.time}`, 'list the cycles in order of time'];
  }
}

function* marketFaults(cycle: Cycle, { directory, swapMarket }: Context): Generator<Fault> {
  for (const id of swapMarket ? Object.keys(cycle.prices) : []) {
    if (!directory.contracts.get(id)?.swap) continue;
    yield [['prices', id], `${quoted(id)} is a swap, which has no price`, 'move the "curve"'];
  }
  for (const key of ['curve', 'fixings'] as const) {
    if (cycle[key] && !swapMarket) yield [[key], `"${key}" needs the scenario's "swapMarket"`];
  }
  yield* rateFaults(cycle.rates);
}

export function* rateFaults(rates: Cycle['rates']): Generator<Fault> {
  if ((rates?.['USD'] ?? '1') === '1') return;
  yield [['rates', 'USD'], 'a dollar is worth 1', 'rates are dollars per unit of a currency'];
}

function* variationFaults(cycle: Cycle, directory: Directory): Generator<Fault> {
  const net = netVariation(cycle, directory);
  for (const waterfall of WATERFALLS) {
    if (!net || net[waterfall] === 0n) continue;
    const cause = `${WATERFALL_NAMES[waterfall]} variation nets to ${formatCents(net[waterfall])}`;
    const hint = 'every gain is another account\'s loss: list both, or set "restOfMarket"';
    yield [['variation'], `${cause}, not to zero`, hint];
  }
}
