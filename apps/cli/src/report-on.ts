import type { Entry, Report } from '@clearfall/contracts';
import { runScenario } from '@clearfall/engine';
import { BadInput } from '@clearfall/input';
import { buildReport } from '@clearfall/report';
import type { LoadedScenario } from '@clearfall/scenario';

/** Runs a scenario in this process. An event that the rules forbid is bad input. */
export function entriesOf({ scenario, locate }: LoadedScenario): readonly Entry[] {
  const { entries, rejection } = runScenario(scenario);
  if (rejection) throw new BadInput([locate(rejection)]);
  return entries;
}

export function reportOn(loaded: LoadedScenario): Report {
  return buildReport(loaded.scenario, entriesOf(loaded));
}
