// Trials a second through the full rules: 60 members, one cycle, two defaults. A switch turns the
// screen off, and changes nothing in one cycle. Run `npm run build -- cli` first.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SweepReport } from '@clearfall/contracts';
import { lastOutput, makeBook, measure, show, sweepOf, verdict } from './books/books';

// The ten largest shocks, whose trials go deepest and so cost most.
const book = makeBook({ members: 60, shocks: 10, prices: process.env.PRICES });
const command = sweepOf(book, '--defaults', '2', '--threads', '1');
show('17,700 trials by the screen', measure(command));

appendFileSync(join(book, 'scenario.yaml'), 'readings: { repayHaircutsFirst: true }\n');
const cost = measure(command, 1);
const { byFullRules, reached }: SweepReport = JSON.parse(lastOutput());
show(`the same by the full rules; ${reached['guaranty-fund']} reach the fund`, cost);
const [wall, cpu] = [byFullRules / cost.wall, byFullRules / cost.cpu];
verdict(
  `${wall.toFixed(0)} trials a second, ${cpu.toFixed(0)} by CPU`,
  'at least 2,000',
  wall >= 2000,
);
