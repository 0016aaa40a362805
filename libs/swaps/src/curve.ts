import type { SwapMarket } from '@clearfall/contracts';
import { type Instrument, instrumentsOn } from './instruments';
import { SwapMarketError } from './market-error';
import type { DiscountFactors } from './pricer';
import { type Day, dayOf, DAYS_IN_YEAR } from './schedule';

interface Node {
  day: Day;
  logFactor: number;
}

/** A quote that implies more than this, up or down, is a yield typed as a price or the reverse. */
const MOST_PLAUSIBLE_RATE = 0.5;
const RATE_TOLERANCE = 1e-13;
const MOST_STEPS = 60;

/** Log-linear: the forward rate is constant between nodes, and the last one goes on. */
function interpolate(nodes: readonly Node[]): DiscountFactors {
  return (day) => {
    const found = nodes.findIndex((node) => node.day >= day);
    const next = found < 0 ? nodes.length - 1 : Math.max(found, 1);
    const [left, right] = [nodes[next - 1], nodes[next]];
    if (!left || !right) return 1;
    const slope = (right.logFactor - left.logFactor) / (right.day - left.day);
    return Math.exp(left.logFactor + slope * (day - left.day));
  };
}

/** The secant method. Undefined if it does not settle. */
function findRoot(errorAt: (x: number) => number, guess: number): number | undefined {
  let [before, x] = [guess + 1e-4, guess];
  let errorBefore = errorAt(before);
  for (let step = 0; step < MOST_STEPS; step++) {
    const error = errorAt(x);
    if (Math.abs(error) < RATE_TOLERANCE) return x;
    [before, x, errorBefore] = [x, x - (error * (x - before)) / (error - errorBefore), error];
  }
  return undefined;
}

function quotedRate({ name, rateOf }: Instrument, { date, curve }: SwapMarket): number {
  const quote = curve[name] ?? '';
  const rate = rateOf(quote);
  if (Math.abs(rate) <= MOST_PLAUSIBLE_RATE) return rate;
  throw new SwapMarketError(
    `the swap curve of ${date} quotes ${name} at ${quote}, which implies a rate beyond ` +
      `±${100 * MOST_PLAUSIBLE_RATE}%: quote ED1 to ED6 at their price (99.25), and the rest in percent (0.75)`,
  );
}

function bootstrap(market: SwapMarket): DiscountFactors {
  const instruments = instrumentsOn(market.date);
  const missing = instruments.map(({ name }) => name).filter((name) => !market.curve[name]);
  if (missing.length > 0) {
    throw new SwapMarketError(`the swap curve of ${market.date} lacks ${missing.join(', ')}`);
  }
  const today = dayOf(market.date);
  const nodes: Node[] = [{ day: today, logFactor: 0 }];
  const curve = interpolate(nodes);
  for (const instrument of instruments) {
    const rate = quotedRate(instrument, market);
    const node = { day: instrument.node, logFactor: 0 };
    nodes.push(node);
    nodes.sort((a, b) => a.day - b.day);
    const errorAt = (logFactor: number): number => {
      node.logFactor = logFactor;
      return instrument.impliedRate(curve) - rate;
    };
    const root = findRoot(errorAt, (-rate * (node.day - today)) / DAYS_IN_YEAR);
    if (root === undefined) {
      throw new SwapMarketError(
        `the swap curve of ${market.date} cannot be built: no discount factor gives ` +
          `${instrument.name} its quote of ${market.curve[instrument.name]} after the shorter instruments`,
      );
    }
    node.logFactor = root;
  }
  return curve;
}

const curves = new WeakMap<SwapMarket, DiscountFactors>();

/** The close-out curve (IRS Manual, chapter 9), built once for each market. */
export function closeOutCurve(market: SwapMarket): DiscountFactors {
  const curve = curves.get(market) ?? bootstrap(market);
  curves.set(market, curve);
  return curve;
}
