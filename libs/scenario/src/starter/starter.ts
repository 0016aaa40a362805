import { isAbsolute, relative, sep } from 'node:path';
import { CLEARING_HOUSE } from '@clearfall/contracts';
import {
  BadInput,
  BadValue,
  type Problem,
  type ReadSettings,
  sourceOfPath,
} from '@clearfall/input';
import { grouped } from '@clearfall/wording';
import { readValue } from '../format/values';
import { readOwnBook } from './own-book';
import { STARTER } from './plain';
import { syntheticScenario } from './synthetic';

/** As typed on the command line. With none, the starter is the small fictional one. */
export interface StarterOptions {
  fund?: string;
  members?: string;
  topFive?: string;
  deposit?: string;
  positions?: string;
  id?: string;
  stress?: string;
}

export const DEFAULT_STRESS = '200%';
const MOST_MEMBERS = 10_000;

interface Starter {
  text: string;
  /** The user's own firm, in a synthetic clearing house. */
  id?: string;
}

/** A commented scenario, to be saved in `folder`. Throws `BadInput`. */
export async function starterScenario(
  options: StarterOptions,
  folder: string,
  settings: ReadSettings = {},
): Promise<Starter> {
  if (Object.values(options).every((value) => value === undefined)) return { text: STARTER };
  const { positions } = options;
  const figures = readFigures(options);
  const book =
    positions === undefined
      ? undefined
      : await readOwnBook(sourceOfPath(positions), pathFrom(folder, positions), settings);
  const firms = new Set(book?.accounts.map(({ member }) => member));
  const [firm] = firms.size === 1 && !firms.has(CLEARING_HOUSE) ? firms : [];
  const id = figures.id ?? firm ?? 'YOU';
  try {
    return { text: syntheticScenario({ ...figures, id, book }), id };
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
    throw new BadInput([error.at({ file: '--top-five' })]);
  }
}

function pathFrom(folder: string, path: string): string {
  return (isAbsolute(path) ? path : relative(folder, path)).replaceAll(sep, '/');
}

interface Figures {
  fund: bigint;
  members: number;
  topFive: string;
  deposit: bigint;
  stress: string;
  id?: string;
}

function readFigures(options: StarterOptions): Figures {
  const problems: Problem[] = [];
  const read = (flag: string, kind: string, text: string | undefined): unknown => {
    try {
      if (text !== undefined) return readValue({ form: 'value', kind }, text, {});
      throw new BadValue(
        'is missing',
        'a clearing house needs --fund, --members, --top-five and --deposit',
      );
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      return void problems.push(error.at({ file: flag }));
    }
  };
  const figures = {
    fund: read('--fund', 'amount', options.fund),
    members: read('--members', 'count', options.members),
    topFive: read('--top-five', 'share', options.topFive),
    deposit: read('--deposit', 'amount', options.deposit),
    stress: read('--stress', 'ratio', options.stress ?? DEFAULT_STRESS),
    id: options.id === undefined ? undefined : read('--id', 'id', options.id),
  } as Figures;
  const { fund, members, deposit, id } = figures;
  if (members < 6 || members > MOST_MEMBERS) {
    problems.push({ file: '--members', cause: `must be from 6 to ${grouped(MOST_MEMBERS)}` });
  }
  if (deposit >= fund)
    problems.push({ file: '--deposit', cause: 'must be less than the whole fund' });
  if (id === CLEARING_HOUSE || id?.startsWith('SYNTHETIC-')) {
    problems.push({
      file: '--id',
      cause: 'is the id of the clearing house or of a made-up member',
    });
  }
  if (problems.length > 0) throw new BadInput(problems);
  return figures;
}
