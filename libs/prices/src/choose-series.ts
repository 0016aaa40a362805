import { BadInput, didYouMean, foldName, quoted } from '@clearfall/input';
import type { PriceFile, PriceSeries } from './price-file';

/** A settlement price is what the clearing house marks to, so it comes before a close. */
export const PRICE_HEADERS = [
  ['settle', 'settlement', 'settlement price', 'settle price'],
  ['close', 'closing price', 'price'],
];

function called(series: PriceSeries[], names: string[]): PriceSeries[] {
  const exact = series.filter(({ name }) => names.includes(name));
  const folded = names.map(foldName);
  return exact.length > 0 ? exact : series.filter(({ name }) => folded.includes(foldName(name)));
}

/** The series named, or else the file's settlement or closing price, or else its only one. */
export function chooseSeries({ file, series }: PriceFile, column?: string): PriceSeries {
  const [chosen, another] =
    column === undefined
      ? (PRICE_HEADERS.map((names) => called(series, names)).find((found) => found[0]) ?? series)
      : called(series, [column]);
  if (chosen && !another) {
    if (chosen.problems.length > 0) throw new BadInput(chosen.problems);
    return chosen;
  }
  if (series.length === 0)
    throw new BadInput([{ file, cause: 'has prices, but no dates for them' }]);
  const names = series.map(({ name }) => name);
  const choices = `${names.slice(0, 15).map(quoted).join(', ')}${names.length > 15 ? ', …' : ''}`;
  const hint = (!chosen && didYouMean(column ?? '', names)) || `set column to one of ${choices}`;
  const name = column === undefined ? 'of prices' : quoted(column);
  throw new BadInput([
    { file, cause: `has ${chosen ? 'more than one' : 'no'} series ${name}`, hint },
  ]);
}
