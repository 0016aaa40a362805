// Whatever would stop a job is found here, before any work starts.
import {
  type Job,
  type PathsJob,
  type ReverseJob,
  type Setup,
  SWEEP_DEFAULTS,
  type SweepJob,
} from '@clearfall/contracts';
import { didYouMean, quoted, refuse } from '@clearfall/input';
import { compareIds } from '@clearfall/money';
import { type ChosenShocks, Targets } from '@clearfall/shocks';
import { counted, grouped } from '@clearfall/wording';
import { type Scope, scopeOf, waterfallsOf } from './screen/scope';
import { setsIn } from './plan';
import { stepsOf } from './reverse/steps';
import { countSets } from './sets';
import { largestFirst } from './trials/candidates';

export interface JobOptions {
  defaults: number;
  /** Only so many members, those with the largest deposits, may default. */
  largest?: number;
  /** Only these members may default. */
  among?: readonly string[];
  /** Replaces the limit on the number of trials. */
  maxTrials?: number;
}

/** Each is some hours of one thread, at worst. */
const MOST_TRIALS: Record<Scope, number> = { all: 2e10, 'below-assessments': 1e9, none: 2e7 };
const WHY_FEWER: Record<Scope, string> = {
  all: '',
  'below-assessments': ' for a scenario with limited liquidity',
  none: ' when every trial needs the full rules',
};
/** A search looks at each set about twice for each of its four stages, and once for each further step. */
const TRIALS_PER_SEARCH = 8;

function candidatesFor({ book }: Setup, { defaults, largest, among }: JobOptions): string[] {
  const ids = book.members.map(({ id }) => id);
  for (const id of among ?? []) {
    if (ids.includes(id)) continue;
    const hint = id.includes(',') ? 'repeat --among for each member' : didYouMean(id, ids);
    throw refuse('--among', `${quoted(id)} is no member`, hint);
  }
  const allowed = book.members.filter(({ id }) => among?.includes(id) ?? true);
  const candidates = largestFirst(allowed).slice(0, largest);
  if (defaults > candidates.length) {
    throw refuse(
      '--defaults',
      `${defaults} is more than the ${counted(candidates.length, 'member')} that may default`,
    );
  }
  return candidates.map(({ id }) => id).sort(compareIds);
}

function studyOf(
  { name, rules, book, inputNotes = [] }: Setup,
  { shocks, notes: shockNotes }: ChosenShocks,
  options: JobOptions,
): Pick<Job, 'setup' | 'shocks' | 'candidates' | 'notes' | 'defaults'> {
  const setup = { ...(name !== undefined && { name }), rules, book };
  if (waterfallsOf(setup).length === 0) {
    throw refuse('the scenario', 'has no positions, so no shock can cause a loss');
  }
  const candidates = candidatesFor(setup, options);
  const notes = [...inputNotes, ...shockNotes];
  const unmoved = new Targets(book).unmoved(shocks);
  if (unmoved.length > 0) {
    const more = unmoved.length > 10 ? ` and ${unmoved.length - 10} more` : '';
    notes.push(`No shock moves ${unmoved.slice(0, 10).join(', ')}${more}.`);
  }
  if (candidates.length < book.members.length) {
    const which = options.largest === undefined ? 'those named' : 'those with the largest deposits';
    notes.push(
      `Only ${candidates.length} of the ${book.members.length} members may default: ${which}.`,
    );
  }
  return { setup, shocks, candidates, notes, defaults: options.defaults };
}

function spelt(count: bigint): string {
  const digits = count.toString();
  return digits.length > 24 ? `over 10^${digits.length - 1}` : grouped(count);
}

function checkSize(trials: bigint, scope: Scope, { maxTrials }: JobOptions, narrow: string): void {
  const limit = maxTrials ?? MOST_TRIALS[scope];
  if (trials <= BigInt(limit)) return;
  throw refuse(
    'too large to finish',
    `it would be ${spelt(trials)} trials, and the limit is ${grouped(limit)}${maxTrials ? '' : WHY_FEWER[scope]}`,
    `narrow it with ${narrow}; or raise --max-trials`,
  );
}

export function sweepJob(
  setup: Setup,
  shocks: ChosenShocks,
  options: JobOptions & { sample?: number; seed: number; statistics?: boolean },
): SweepJob {
  const { sample, seed, statistics = false } = options;
  const job: SweepJob = { kind: 'sweep', ...studyOf(setup, shocks, options), statistics };
  const sets = setsIn(job);
  if (sample !== undefined && sample < sets) {
    job.sample = { size: sample, seed };
    job.notes.push(
      `A sample of ${grouped(sample)} of the ${spelt(sets)} sets of defaulters, with seed ${seed}. Another set may be worse.`,
    );
  }
  const trials = setsIn(job) * BigInt(job.shocks.rows.length);
  checkSize(
    trials,
    scopeOf(setup),
    options,
    '--largest K, --sample SETS, fewer --defaults or fewer shocks',
  );
  return job;
}

export function reverseJob(
  setup: Setup,
  shocks: ChosenShocks,
  given: Partial<JobOptions> & { upTo: number },
): ReverseJob {
  const { largest = Infinity, among } = given;
  const mayDefault = Math.min(largest, among ? new Set(among).size : setup.book.members.length);
  const defaults = given.defaults ?? Math.min(SWEEP_DEFAULTS.reverseDefaults, mayDefault);
  const options = { ...given, defaults };
  const study = studyOf(setup, shocks, options);
  let sets = 0n;
  for (let count = 1; count <= study.defaults; count++) {
    sets += countSets(study.candidates.length, count);
  }
  const job: ReverseJob = { kind: 'reverse', ...study, upTo: options.upTo };
  if (study.candidates.length < setup.book.members.length) {
    job.notes.push('Cover two still takes its pair from all members.');
  }
  const looks = job.shocks.rows.reduce(
    (sum, _, shock) => sum + TRIALS_PER_SEARCH + stepsOf(job, shock).length - 1,
    0,
  );
  const trials = sets * BigInt(looks);
  checkSize(trials, scopeOf(setup), options, '--largest K, fewer --defaults or fewer shocks');
  return job;
}

export function pathsJob(
  setup: Setup,
  shocks: ChosenShocks,
  options: JobOptions & { paths: number; days: number; seed: number; staggered?: boolean },
): PathsJob {
  const { paths, days, seed, staggered = false } = options;
  const study = studyOf(setup, shocks, options);
  checkSize(BigInt(paths) * BigInt(days), 'none', options, 'fewer --paths or --days');
  return { kind: 'paths', ...study, paths, days, seed, staggered };
}
