// An upload and its query become the job that the command line would make of the same files.
import type { Job, PathsQuery, ReverseQuery, Setup, SweepQuery } from '@clearfall/contracts';
import { BadInput, BadValue, parseDate, sourceOfBytes } from '@clearfall/input';
import type { FindBook } from '@clearfall/scenario';
import {
  checkChoice,
  chooseShocks,
  type ChosenShocks,
  parseFactor,
  parseHorizon,
  type ShockChoice,
  type ShockFiles,
} from '@clearfall/shocks';
import { pathsJob, reverseJob, sweepJob } from '@clearfall/sweep';
import { settingsOf } from '../http/read-settings';
import type { Upload } from '../http/upload';
import { loadUpload } from '../runs/stored-scenario';

export type SweepRequest =
  | { kind: 'sweep'; query: SweepQuery }
  | { kind: 'reverse'; query: ReverseQuery }
  | { kind: 'paths'; query: PathsQuery };

type Query = SweepRequest['query'];

const SHOCKS_PART = 'shocks';

/** Problems name an option as the command line spells it, whichever way it came. */
export function optionOf<T>(
  name: string,
  text: string | undefined,
  parse: (text: string) => T,
): T | undefined {
  try {
    return text === undefined ? undefined : parse(text);
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
    throw new BadInput([{ file: `--${name}`, cause: error.message, hint: error.hint }]);
  }
}

function choiceOf(query: Query, { files }: Upload): ShockChoice {
  const { history, worst, bootstrap, seed } = query;
  return {
    shocks: files.has(SHOCKS_PART) ? SHOCKS_PART : undefined,
    horizon: optionOf('horizon', query.horizon, parseHorizon),
    factor: optionOf('factor', query.factor, parseFactor),
    from: optionOf('from', query.from, parseDate),
    to: optionOf('to', query.to, parseDate),
    ...{ history, worst, bootstrap, seed },
  };
}

/** `history/FILE` is for a price file that has the path of one of the scenario's tables. */
function partsOf({ files }: Upload): ShockFiles['open'] {
  return (file) => {
    const part = files.get(`history/${file}`) ?? files.get(file);
    if (part) return sourceOfBytes(part.name, part.bytes);
    throw new BadInput([{ file, cause: 'was not sent', hint: 'send it as a part of that name' }]);
  };
}

function jobOf({ kind, query }: SweepRequest, setup: Setup, shocks: ChosenShocks): Job {
  if (kind === 'sweep') return sweepJob(setup, shocks, query);
  return kind === 'paths' ? pathsJob(setup, shocks, query) : reverseJob(setup, shocks, query);
}

/** The first `inputNotes` of the job's notes are about the scenario's files. */
export async function readJob(
  upload: Upload,
  request: SweepRequest,
  findBook: FindBook,
): Promise<{ job: Job; inputNotes: number }> {
  const choice = choiceOf(request.query, upload);
  checkChoice(choice);
  const files = { open: partsOf(upload), settings: settingsOf(request.query) };
  const { scenario } = await loadUpload(upload, findBook, { ignoreCycles: true });
  const shocks = await chooseShocks(scenario.book, choice, files, request.kind);
  return { job: jobOf(request, scenario, shocks), inputNotes: scenario.inputNotes?.length ?? 0 };
}
