import type { IsoDate } from '@clearfall/calendar';
import { Cycle } from '@clearfall/contracts';
import { inIdOrder } from '@clearfall/money';
import type { Cursor } from '../document/cursor';
import type { Draft } from '../draft';
import { objectShapeOf } from '../format/shape';
import type { WrittenCycle } from './check-cycles';

/** By date, each contract's price. */
export type PricedDays = Map<IsoDate, Map<string, string>>;

/** Written cycles keep their order, so that one out of place is still reported. Their prices win. */
export function withPricedDays(
  written: WrittenCycle[],
  days: PricedDays,
  at: Cursor,
  { reader }: Draft,
): WrittenCycle[] {
  const pricesOn = (date: IsoDate, stated: Cycle['prices'] = {}): Cycle['prices'] =>
    Object.fromEntries(
      inIdOrder(new Map([...(days.get(date) ?? []), ...Object.entries(stated)]), ([id]) => id),
    );
  const closing = written.filter(({ cycle }) => cycle.session === 'end-of-day');
  for (const { cycle } of closing) cycle.prices = pricesOn(cycle.date, cycle.prices);
  const closed = new Set(closing.map(({ cycle }) => cycle.date));
  const waiting = [...days.keys()]
    .filter((date) => !closed.has(date))
    .sort()
    .reverse();

  const cycles: WrittenCycle[] = [];
  const addDaysBefore = (limit: string): void => {
    for (let date; (date = waiting.at(-1)) && date < limit; waiting.pop()) {
      const fields = { date, prices: pricesOn(date) };
      cycles.push({ cycle: reader.complete(objectShapeOf(Cycle), fields, at) as Cycle, at });
    }
  };
  for (const next of written) {
    addDaysBefore(next.cycle.date);
    cycles.push(next);
  }
  addDaysBefore('9');
  return cycles;
}
