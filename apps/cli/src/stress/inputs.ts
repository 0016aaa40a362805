import type { Setup } from '@clearfall/contracts';
import { BadInput, BadValue, quoted, type ReadSettings, sourceOfPath } from '@clearfall/input';
import { chooseSeries, type PriceSeries, readPriceFile } from '@clearfall/prices';
import { loadScenarioFile } from '@clearfall/scenario';
import {
  bootstrapShocks,
  type ChosenShocks,
  readShocks,
  type Series,
  Targets,
  worstMoves,
  writeShocks,
} from '@clearfall/shocks';
import { saveFile } from '../output';
import { withReadSettings } from '../read-settings';
import { type ShockOptions, WORST_MOVES } from './options';

function badHistory(cause: string, hint?: string): BadInput {
  return new BadInput([{ file: '--history', cause, hint }]);
}

/** `CL=crude.csv`, `CL=futures.csv#Crude`, or a file whose series have the products' names. */
async function seriesIn(
  option: string,
  targets: Targets,
  settings: ReadSettings,
): Promise<[name: string, series: PriceSeries][]> {
  const [, typed, path = option, column] =
    /^(?:([^=]+)=)?(.+?)(?:#([^#/\\.]+))?$/.exec(option) ?? [];
  const name = typed === undefined ? undefined : resolved(typed, targets);
  const file = await readPriceFile(sourceOfPath(path), settings);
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

function resolved(typed: string, targets: Targets): string {
  try {
    return targets.resolve(typed);
  } catch (error) {
    throw error instanceof BadValue ? badHistory(error.message, error.hint) : error;
  }
}

async function readHistory(
  { history = [], from = '', to = '9999' }: ShockOptions,
  targets: Targets,
  settings: ReadSettings,
): Promise<Series[]> {
  const all = new Map<string, Series>();
  for (const option of history) {
    for (const [name, { points }] of await seriesIn(option, targets, settings)) {
      if (all.has(name)) throw badHistory(`${quoted(name)} has two histories`);
      const used = points.filter(({ date }) => from <= date && date <= to);
      const prices = new Map(used.map(({ date, price }) => [date, price]));
      all.set(name, { name, prices, onCurve: targets.isOnCurve(name) });
    }
  }
  return [...all.values()];
}

async function chooseShocks(
  options: ShockOptions,
  targets: Targets,
  settings: ReadSettings,
): Promise<ChosenShocks> {
  const { shocks, horizon = [1, 1], factor = '1', worst = WORST_MOVES, bootstrap, seed } = options;
  if (shocks !== undefined) return readShocks(sourceOfPath(shocks), targets, settings);
  const history = await readHistory(options, targets, settings);
  return bootstrap === undefined
    ? worstMoves(history, { horizon, factor, count: worst })
    : bootstrapShocks(history, { horizon, factor, count: bootstrap, seed });
}

export async function loadInputs(
  scenario: string,
  options: ShockOptions,
): Promise<[setup: Setup, shocks: ChosenShocks]> {
  if (options.shocks === undefined && !options.history) {
    const hint = 'or take them from prices, with --history PRODUCT=FILE';
    throw new BadInput([{ file: '--shocks', cause: 'name a file of shocks', hint }]);
  }
  const { scenario: setup } = await loadScenarioFile(scenario);
  const targets = new Targets(setup.book);
  const chosen = await withReadSettings(options, (settings) =>
    chooseShocks(options, targets, settings),
  );
  if (options.writeShocks) saveFile(options.writeShocks, writeShocks(chosen.shocks));
  return [setup, chosen];
}
