// `run --json` of ten cycles on a million positions, beside Python's csv.DictReader merely reading
// the same files, and beside a tenth of the book. Run `npm run build -- cli` first.
import { join } from 'node:path';
import {
  CLEARFALL,
  type Cost,
  makeBook,
  measure,
  PYTHON,
  show,
  showGrowth,
  verdict,
} from './books/books';

const READ = `import csv, sys
for name in ("members", "accounts", "contracts", "positions"):
    for row in csv.DictReader(open(f"{sys.argv[1]}/{name}.csv", newline="")): pass`;

function run(book: string): Cost {
  return measure([...CLEARFALL, 'run', join(book, 'scenario.yaml'), '--json']);
}

const book = makeBook({ accounts: 100_000, positions: 1_000_000 });
const baseline = measure([PYTHON, '-c', READ, book]);
const large = run(book);
show('csv.DictReader, 1,000,000 positions', baseline);
show('run --json, ten cycles', large);
const [wall, cpu] = [large.wall / baseline.wall, large.cpu / baseline.cpu];
verdict(`${wall.toFixed(1)} times as long, ${cpu.toFixed(1)} by CPU`, 'under 5', wall < 5);
verdict(`${(large.bytes / 1e9).toFixed(2)} GB`, 'under 1.5', large.bytes < 1.5e9);

const small = run(makeBook({ accounts: 10_000, positions: 100_000 }));
show('run --json, a tenth of the accounts and positions', small);
showGrowth(small, large);
