import { type Book, type Job, SWEEP_DEFAULTS } from '@clearfall/contracts';
import { BadInput, BadValue, parseRatio } from '@clearfall/input';
import { bootstrapShocks, worstMoves } from './history';
import { readHistory, type ShockFiles } from './history-files';
import { type ChosenShocks, readShocks } from './shocks-file';
import { Targets } from './targets';

/** Where the shocks come from: a file of them, or else price history. */
export interface ShockChoice {
  shocks?: string;
  history?: string[];
  horizon?: [number, number];
  factor?: string;
  worst?: number;
  bootstrap?: number;
  from?: string;
  to?: string;
  seed: number;
}

const OF_HISTORY = ['history', 'horizon', 'factor', 'bootstrap', 'worst', 'from', 'to'] as const;

export function parseHorizon(text: string): [number, number] {
  const [, least, most = least] = /^([1-5])(?:(?:-|\.\.)([1-5]))?$/.exec(text) ?? [];
  if (Number(least) <= Number(most)) return [Number(least), Number(most)];
  throw new BadValue('It must be 1 to 5 days, or a range such as 1-5.');
}

export function parseFactor(text: string): string {
  const ratio = parseRatio(text);
  if (Number(ratio) !== 0 && Math.abs(Number(ratio)) <= 1000) return ratio;
  throw new BadValue('It must not be 0, or beyond 1,000.');
}

/** An option that would have no effect is refused, before any file is read. */
export function checkChoice(choice: ShockChoice): void {
  const refuse = (option: string, cause: string, hint?: string): never => {
    throw new BadInput([{ file: `--${option}`, cause, hint }]);
  };
  if (choice.shocks !== undefined) {
    const idle = OF_HISTORY.find((option) => choice[option] !== undefined);
    if (idle) refuse(idle, 'cannot be used with a file of shocks', 'it is for price history');
  } else if (!choice.history) {
    refuse(
      'shocks',
      'name a file of shocks',
      'or take them from prices, with --history PRODUCT=FILE',
    );
  } else if (choice.bootstrap !== undefined && choice.worst !== undefined) {
    refuse('worst', 'cannot be used with --bootstrap');
  }
}

export async function chooseShocks(
  book: Book,
  choice: ShockChoice,
  files: ShockFiles,
  kind: Job['kind'] = 'sweep',
): Promise<ChosenShocks> {
  // A path's day is drawn from all of history, not just from its worst days, unless the user says so.
  const usualCount = kind === 'paths' ? Infinity : SWEEP_DEFAULTS.worstMoves;
  const { shocks, horizon = [1, 1], factor = '1', worst = usualCount, bootstrap, seed } = choice;
  const targets = new Targets(book);
  if (shocks !== undefined) return readShocks(files.open(shocks), targets, files.settings);
  const history = await readHistory(choice, targets, files);
  return bootstrap === undefined
    ? worstMoves(history, { horizon, factor, count: worst })
    : bootstrapShocks(history, { horizon, factor, count: bootstrap, seed });
}
