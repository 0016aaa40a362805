import type { Job, Setup } from '@clearfall/contracts';
import { sourceOfPath } from '@clearfall/input';
import { loadScenarioFile } from '@clearfall/scenario';
import { checkChoice, chooseShocks, type ChosenShocks, writeShocks } from '@clearfall/shocks';
import { saveFile } from '../output';
import { withReadSettings } from '../read-settings';
import type { ShockOptions } from './options';

export async function loadInputs(
  scenario: string,
  options: ShockOptions,
  kind?: Job['kind'],
): Promise<[setup: Setup, shocks: ChosenShocks]> {
  checkChoice(options);
  const { scenario: setup } = await loadScenarioFile(scenario, { ignoreCycles: true });
  const chosen = await withReadSettings(options, (settings) =>
    chooseShocks(setup.book, options, { open: sourceOfPath, settings }, kind),
  );
  if (options.writeShocks) saveFile(options.writeShocks, writeShocks(chosen.shocks));
  return [setup, chosen];
}
