import { daysBetween, type IsoDate } from '@clearfall/calendar';
import { BadInput } from '@clearfall/input';
import { Decimal } from '@clearfall/money';
import { grouped } from '@clearfall/wording';
import { seededRandom } from './random';
import type { ChosenShocks } from './shocks-file';

/** The history of one column of the shocks. */
export interface Series {
  name: string;
  prices: ReadonlyMap<IsoDate, string>;
  /** A quote of the swap curve, which moves by its change and not in proportion. */
  onCurve: boolean;
}

export interface HistoryOptions {
  /** The shortest and the longest move, in trading days. */
  horizon: [number, number];
  factor: string;
  count: number;
}

/** A longer silence is a hole in the history, and a move across it is not one day's. */
const LONGEST_GAP_DAYS = 7;
const PERCENT_PLACES = 4;

/** Between two of the days that every series has. */
interface Window {
  from: IsoDate;
  to: IsoDate;
}

function windowsOf(history: readonly Series[], days: number): Window[] {
  const dates = [...(history[0]?.prices.keys() ?? [])]
    .filter((date) => history.every(({ prices }) => prices.has(date)))
    .sort();
  let unbroken = 0;
  return dates.flatMap((to, i) => {
    unbroken = i > 0 && daysBetween(dates[i - 1] ?? to, to) <= LONGEST_GAP_DAYS ? unbroken + 1 : 0;
    return unbroken >= days ? [{ from: dates[i - days] ?? to, to }] : [];
  });
}

function ends({ prices }: Series, { from, to }: Window): [string, string] {
  return [prices.get(from) ?? '0', prices.get(to) ?? '0'];
}

/** The last price over the first. There is none for a rate, or where a price is not above zero. */
function growth(series: Series, window: Window): number | undefined {
  const [before, after] = ends(series, window);
  return series.onCurve || +before <= 0 || +after <= 0 ? undefined : +after / +before;
}

function change(series: Series, window: Window): Decimal {
  const [before, after] = ends(series, window);
  return new Decimal(after).minus(before);
}

/** A price's move as a fraction of where it began. A point on the curve counts as 10%. */
function severity(series: Series, window: Window): number {
  const [before, after] = ends(series, window);
  const size = Math.abs(+after - +before);
  return series.onCurve ? size / 10 : size / (Math.abs(+before) || Math.abs(+after) || 1);
}

function percent(ratio: number, factor: string): string {
  const moved = new Decimal((100 * (ratio - 1) * Number(factor)).toFixed(PERCENT_PLACES));
  return `${moved.isZero() ? 0 : moved.toFixed()}%`;
}

function tooShort(days: number): BadInput {
  const cause = `the price files have no run of ${days + 1} trading days in common`;
  return new BadInput([{ file: '--history', cause }]);
}

function describe(windows: readonly Window[], { horizon, factor }: HistoryOptions): string {
  const [least, most] = horizon;
  const days = least === most ? `${most} day${most === 1 ? '' : 's'}` : `${least} to ${most} days`;
  const times = factor === '1' ? '' : `, times ${factor}`;
  return `moves over ${days}${times}, from the history of ${windows[0]?.from} to ${windows.at(-1)?.to}`;
}

/** The moves with the largest sum of sizes over all series, up or down. */
export function worstMoves(history: readonly Series[], options: HistoryOptions): ChosenShocks {
  const { horizon, factor, count } = options;
  const lengths = Array.from({ length: horizon[1] - horizon[0] + 1 }, (_, i) => horizon[0] + i);
  const windows = lengths.flatMap((days) => windowsOf(history, days));
  if (windows.length === 0) throw tooShort(horizon[0]);
  const rows = windows
    .map((window) => ({ window, size: history.reduce((sum, s) => sum + severity(s, window), 0) }))
    .sort((a, b) => b.size - a.size)
    .slice(0, count)
    .map(({ window }) => ({
      name: horizon[1] === 1 ? window.to : `${window.from}..${window.to}`,
      moves: history.map((series) => {
        const ratio = growth(series, window);
        return ratio ? percent(ratio, factor) : change(series, window).times(factor).toFixed();
      }),
    }));
  const note = `The shocks are the ${grouped(rows.length)} largest of ${grouped(windows.length)} ${describe(windows, options)}.`;
  return { shocks: { columns: history.map(({ name }) => name), rows }, notes: [note] };
}

/** Each shock compounds days drawn with replacement. All series take the same days. */
export function bootstrapShocks(
  history: readonly Series[],
  options: HistoryOptions & { seed: number },
): ChosenShocks {
  const { horizon, factor, count, seed } = options;
  const all = windowsOf(history, 1);
  const days = all.filter((day) => history.every((s) => s.onCurve || growth(s, day)));
  if (days.length === 0) throw tooShort(1);
  const random = seededRandom(seed, -2);
  const rows = Array.from({ length: count }, (_, i) => {
    const length = horizon[0] + random(horizon[1] - horizon[0] + 1);
    const drawn = Array.from({ length }, () => days[random(days.length)] ?? []).flat();
    const moves = history.map((series) =>
      series.onCurve
        ? Decimal.sum(...drawn.map((day) => change(series, day)))
            .times(factor)
            .toFixed()
        : percent(
            drawn.reduce((ratio, day) => ratio * (growth(series, day) ?? 1), 1),
            factor,
          ),
    );
    return { name: `draw-${i + 1}`, moves };
  });
  const notes = [`The shocks are a bootstrap, with seed ${seed}, of ${describe(days, options)}.`];
  if (days.length < all.length) {
    notes.push(
      `Days left out of it for a price that is not above zero: ${all.length - days.length}.`,
    );
  }
  return { shocks: { columns: history.map(({ name }) => name), rows }, notes };
}
