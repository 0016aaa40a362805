import { BadInput, BadValue, quoted, type ReadSettings, type Source } from '@clearfall/input';
import { chooseSeries, type PriceSeries, readPriceFile } from '@clearfall/prices';
import type { Series } from './history';
import type { Targets } from './targets';

/** The files of a command line, or the parts of an upload. */
export interface ShockFiles {
  open(file: string): Source;
  settings: ReadSettings;
}

function badHistory(cause: string, hint?: string): BadInput {
  return new BadInput([{ file: '--history', cause, hint }]);
}

/** `CL=crude.csv`, `CL=futures.csv#Crude`, or a file whose series have the products' names. */
export function splitHistory(option: string): { product?: string; file: string; column?: string } {
  const [, product, file = option, column] =
    /^(?:([^=]+)=)?(.+?)(?:#([^#/\\.]+))?$/.exec(option) ?? [];
  return { product, file, column };
}

function resolved(typed: string, targets: Targets): string {
  try {
    return targets.resolve(typed);
  } catch (error) {
    throw error instanceof BadValue ? badHistory(error.message, error.hint) : error;
  }
}

async function seriesIn(
  option: string,
  targets: Targets,
  { open, settings }: ShockFiles,
): Promise<[name: string, series: PriceSeries][]> {
  const { product, file: path, column } = splitHistory(option);
  const name = product === undefined ? undefined : resolved(product, targets);
  const file = await readPriceFile(open(path), settings);
  const named = file.series.flatMap((series): [string, string][] => {
    const target = targets.find(series.name);
    return target === undefined ? [] : [[target, series.name]];
  });
  if (name !== undefined) return [[name, chooseSeries(file, column ?? new Map(named).get(name))]];
  if (named.length > 0 && !column) {
    return named.map(([target, header]) => [target, chooseSeries(file, header)]);
  }
  throw badHistory(`nothing says what ${quoted(option)} moves`, `write PRODUCT=${option}`);
}

export async function readHistory(
  { history = [], from = '', to = '9999' }: { history?: string[]; from?: string; to?: string },
  targets: Targets,
  files: ShockFiles,
): Promise<Series[]> {
  const all = new Map<string, Series>();
  for (const option of history) {
    for (const [name, { points }] of await seriesIn(option, targets, files)) {
      if (all.has(name)) throw badHistory(`${quoted(name)} has two histories`);
      const used = points.filter(({ date }) => from <= date && date <= to);
      const prices = new Map(used.map(({ date, price }) => [date, price]));
      all.set(name, { name, prices, onCurve: targets.isOnCurve(name) });
    }
  }
  return [...all.values()];
}
