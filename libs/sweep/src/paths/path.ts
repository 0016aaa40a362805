import { addBusinessDays } from '@clearfall/calendar';
import type { PathsJob, Scenario } from '@clearfall/contracts';
import { Decimal } from '@clearfall/money';
import { itemAt, once } from '../once';
import { drawDifferent, seededRandom } from '@clearfall/shocks';
import { defaultsOf, endOfDay, firstDay } from '../trials/cycles';
import { fullRulesOf } from '../trials/full-rules';
import { type Quotes, WHOLE_SHOCK } from '../trials/moves';

/** Moves compound, and exact prices would grow by some digits every day. */
const PRICE_PLACES = 10;

const daysOf = once((job: PathsJob) => {
  const days = [firstDay(job.setup)];
  while (days.length < job.days) days.push(addBusinessDays(itemAt(days, days.length - 1), 1));
  return days;
});

function rounded({ prices, curve }: Quotes): Quotes {
  const entries = Object.entries(prices).map(([contract, price]): [string, string] => [
    contract,
    new Decimal(price).toDecimalPlaces(PRICE_PLACES).toFixed(),
  ]);
  return { prices: Object.fromEntries(entries), ...(curve && { curve }) };
}

/** A path depends only on the seed and its own number, which counts from 1. */
export function pathScenario(job: PathsJob, path: number): Scenario {
  const random = seededRandom(job.seed, path);
  const defaulters = drawDifferent(job.candidates, job.defaults, random);
  const dayOfDefault = defaulters.map((_, i) => (job.staggered && i > 0 ? random(job.days) : 0));
  const { columns } = fullRulesOf(job);
  let latest: Quotes = { prices: {} };
  const cycles = daysOf(job).map((date, day) => {
    const { moves } = itemAt(job.shocks.rows, random(job.shocks.rows.length));
    const quotes = rounded(columns.apply(moves, WHOLE_SHOCK, latest));
    const curve = quotes.curve ? { ...latest.curve, ...quotes.curve } : latest.curve;
    latest = { prices: { ...latest.prices, ...quotes.prices }, ...(curve && { curve }) };
    const failing = defaulters.filter((_, i) => dayOfDefault[i] === day);
    return endOfDay(job.setup, date, { ...quotes, ...(curve && { curve }) }, defaultsOf(failing));
  });
  return { ...job.setup, cycles };
}

/** A path to write out, for `run` and `explain`. */
export function namedPath(job: PathsJob, path: number): Scenario {
  return { ...pathScenario(job, path), name: `Path ${path} of seed ${job.seed}` };
}
