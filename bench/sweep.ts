// Sweeps beside the numpy baseline, on two threads beside one, and with ten times the shocks.
// PRICES may name a folder of real price history for `make-book`. Run `npm run build -- cli` first.
import type { SweepReport } from '@clearfall/contracts';
import {
  flagsOf,
  lastOutput,
  LONG_SWEEP_SECONDS,
  LONGER_SWEEPS,
  makeBook,
  measure,
  PYTHON,
  show,
  showGrowth,
  sweepOf,
  verdict,
} from './books/books';

const book = makeBook({ members: 100, shocks: 5000, prices: process.env.PRICES });
const lastReport = (): SweepReport => JSON.parse(lastOutput());

function besideNumpy(): void {
  const baseline = measure([PYTHON, 'bench/books/sweep-baseline', book], 1);
  const expected = lastReport();
  const ours = measure(sweepOf(book, '--defaults', '2', '--threads', '1'), 5);
  if (JSON.stringify(lastReport().reached) !== JSON.stringify(expected.reached)) {
    throw new Error('The sweep and the baseline reach different layers');
  }
  show('numpy, 24.75 million trials', baseline);
  show('sweep, one thread', ours);
  const [wall, cpu] = [baseline.wall / ours.wall, baseline.cpu / ours.cpu];
  verdict(`${wall.toFixed(1)} times as fast, ${cpu.toFixed(1)} by CPU`, 'at least 30', wall >= 30);
  show(
    'sweep --statistics, one thread',
    measure(sweepOf(book, '--threads', '1', '--statistics'), 1),
  );
}

function onTwoThreads(): void {
  for (const size of LONGER_SWEEPS) {
    const on = (threads: string): string[] => sweepOf(book, '--threads', threads, ...flagsOf(size));
    const one = measure(on('1'));
    const printed = lastOutput();
    show(`${(lastReport().trials / 1e6).toFixed(0)} million trials, one thread`, one);
    if (one.cpu < LONG_SWEEP_SECONDS && size !== LONGER_SWEEPS.at(-1)) continue;
    const two = measure(on('2'));
    if (lastOutput() !== printed) throw new Error('Two threads gave other bytes than one');
    show('the same, two threads', two);
    return verdict(
      `${(one.wall / two.wall).toFixed(2)} times as fast`,
      'at least 1.7',
      one.wall >= 1.7 * two.wall,
    );
  }
}

function tenTimesTheShocks(): void {
  const costOf = (shocks: number): ReturnType<typeof measure> =>
    measure(sweepOf(makeBook({ members: 100, shocks }), '--threads', '1'), 2);
  const [small, large] = [costOf(5000), costOf(50_000)];
  show('5,000 drawn shocks', small);
  show('50,000 drawn shocks', large);
  showGrowth(small, large);
}

besideNumpy();
onTwoThreads();
tenTimesTheShocks();
