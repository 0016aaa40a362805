import type { FedContract } from '@clearfall/contracts';
import { BadInput, BadValue, describeProblem } from '@clearfall/input';
import type { PriceFile, PriceSeries } from '@clearfall/prices';
import { emptyContent } from '../content';
import type { Reading } from './position-file';

function onlyDate(series: PriceSeries[]): string | undefined {
  const dates = new Set(series.flatMap(({ points }) => points.map(({ date }) => date)));
  if (dates.size > 1) throw new BadValue('has prices for several dates', 'set date to choose one');
  return [...dates][0];
}

function pricesOn(file: PriceFile, wanted?: string): [string | undefined, FedContract[]] {
  if (file.kind === 'settlements') {
    return [file.date, file.settlements.map(({ contract, price }) => ({ id: contract, price }))];
  }
  const problems = file.series.flatMap((series) => series.problems);
  if (problems.length > 0) throw new BadInput(problems.slice(0, 100));
  const date = wanted ?? onlyDate(file.series);
  const prices = file.series.map(({ name, points }) => {
    return { id: name, price: points.find((point) => point.date === date)?.price };
  });
  return [date, prices];
}

/** One date's prices. Each series is named for its contract. */
export function priceReading(file: PriceFile, wanted?: string): Reading {
  const [date, prices] = pricesOn(file, wanted);
  const contracts = prices.flatMap(({ id, price }) =>
    price === undefined ? [] : [{ id: id.normalize(), price }],
  );
  if (contracts.length === 0) throw new BadValue(`has no price${date ? ` for ${date}` : ''}`);
  const content = { ...emptyContent(), contracts, notes: file.notes.map(describeProblem) };
  return { labels: { date }, content, warnings: file.notes };
}
