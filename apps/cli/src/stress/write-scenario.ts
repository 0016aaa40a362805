import type { Scenario } from '@clearfall/contracts';
import { printable } from '@clearfall/input';
import { writeScenario } from '@clearfall/scenario';
import { print, saveFile } from '../output';

/** To a file, or else to standard output. */
export function putScenario(scenario: Scenario, file?: string): Promise<void> {
  const text = writeScenario(scenario);
  if (file === undefined) return print(text);
  saveFile(file, text);
  return print(`Wrote ${printable(file)}. Next: clearfall run ${printable(file)}\n`);
}
