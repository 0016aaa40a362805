import type { Report } from '@clearfall/contracts';
import { runScenario } from '@clearfall/engine';
import { BadInput } from '@clearfall/input';
import { buildReport } from '@clearfall/report';
import type { LoadedScenario } from '@clearfall/scenario';

/** Runs a scenario in this process. An event that the rules forbid is bad input. */
export function reportOn({ scenario, locate }: LoadedScenario): Report {
  const { entries, rejection } = runScenario(scenario);
  if (rejection) throw new BadInput([locate(rejection)]);
  return buildReport(scenario, entries);
}
