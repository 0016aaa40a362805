// How long a small scenario takes, beside `node -e 0`. Run `npm run build -- cli` first.
import { execFileSync } from 'node:child_process';

const ROUNDS = 21;
const TARGET = 4;
const cli = 'dist/cli/clearfall.cjs';
const commands: [string, string[]][] = [
  ['node -e 0', ['-e', '0']],
  ['clearfall --version', [cli, '--version']],
  ['run, first example', [cli, 'run', 'examples/first-default.yaml']],
  ['run --json, first example', [cli, 'run', 'examples/first-default.yaml', '--json']],
  ['run, March 2020', [cli, 'run', 'examples/march-2020/scenario.yaml']],
];

// Extra certificates slow every start of Node, the baseline's too, which would flatter the ratio.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

function milliseconds(args: string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  return performance.now() - start;
}

// The commands take turns, so that a busy moment slows them all alike.
const rounds = Array.from({ length: ROUNDS }, () => commands.map(([, args]) => milliseconds(args)));
const medians = commands.map(
  (_, index) =>
    rounds.map((round) => round[index] ?? NaN).sort((a, b) => a - b)[ROUNDS >> 1] ?? NaN,
);
const [baseline = NaN] = medians;
console.log(
  `Median of ${ROUNDS} runs. A small scenario should take under ${TARGET}x the baseline.`,
);
commands.forEach(([name], index) => {
  const median = medians[index] ?? NaN;
  const figures = `${median.toFixed(0).padStart(5)} ms ${(median / baseline).toFixed(2)}x`;
  console.log(`${name.padEnd(28)}${figures}`);
});
