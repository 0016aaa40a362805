import type { Report, SweepReport } from '@clearfall/contracts';
import { BadInput, sourceOfPath } from '@clearfall/input';
import * as scenarios from '@clearfall/scenario';
import { chooseShocks } from '@clearfall/shocks';
import { runOnThreads, sweepJob } from '@clearfall/sweep';
import { partPath } from '../parts';
import { reportOn } from '../report-on';
import { inLibraryWords } from './option-names';
import { checkOptions, type SweepOptions } from './sweep-options';

/** A scenario that has been read and checked. It never changes, and can be used many times. */
export interface Scenario {
  readonly name: string | undefined;
}

/** What is thrown for input that the command line would refuse with exit status 2. */
export interface BadInputError extends Error {
  readonly name: 'BadInput';
  readonly problems: readonly {
    file: string;
    line?: number;
    place?: string;
    cause: string;
    hint?: string;
  }[];
}

// Kept out of the user's reach, so that its shape is no promise.
const contents = new WeakMap<Scenario, scenarios.LoadedScenario>();

function contentOf(scenario: Scenario): scenarios.LoadedScenario {
  const content = contents.get(scenario);
  if (!content) throw new TypeError('Pass the scenario that `await loadScenario(…)` gives.');
  return content;
}

/** JSON would silently make null of these. */
function exactly(key: string, value: unknown): unknown {
  if (typeof value === 'number' && !Number.isFinite(value)) {
    throw new BadInput([{ file: 'the scenario', place: key, cause: `${value} is not a number` }]);
  }
  return typeof value === 'bigint' ? String(value) : value;
}

function read(source: string | object): Promise<scenarios.LoadedScenario> {
  if (typeof source === 'string') return scenarios.loadScenarioFile(source);
  const bytes = Buffer.from(JSON.stringify(source, exactly) ?? '');
  return scenarios.loadScenario({ name: 'the scenario', bytes }, scenarios.filesInFolder('.'));
}

/**
 * Reads a scenario from the path of a YAML or JSON file, or from an object of the same shape, whose
 * table files are then found from the working folder.
 */
export async function loadScenario(source: string | object): Promise<Scenario> {
  const content = await read(source);
  const scenario = Object.freeze({ name: content.scenario.name });
  contents.set(scenario, content);
  return scenario;
}

/** Gives the report of `clearfall run --json`. */
export function run(scenario: Scenario): Report {
  // A copy, since rows share parts with each other and with the scenario.
  const sections = Object.entries(reportOn(contentOf(scenario))).flatMap(([name, section]) =>
    section === undefined
      ? []
      : [[name, Array.isArray(section) ? section.map(copy) : copy(section)]],
  );
  return Object.fromEntries(sections) as Report;
}

/** Gives the report of `clearfall sweep --json`. */
export async function sweep(scenario: Scenario, options: SweepOptions): Promise<SweepReport> {
  const { scenario: setup } = contentOf(scenario);
  const checked = checkOptions(options);
  const shocks = await chooseShocks(setup.book, checked, { open: sourceOfPath, settings: checked });
  const threads = { workerFile: partPath('sweep-worker.cjs'), threads: checked.threads };
  const job = inLibraryWords(() => sweepJob(setup, shocks, checked));
  return copy(await runOnThreads(job, threads));
}

function copy<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value)) as Value;
}
