import { type PathsJob, SWEPT_LAYERS } from '@clearfall/contracts';
import { formatCents } from '@clearfall/money';
import type { Slice } from '../plan';
import { fullRulesOf, refusal } from '../trials/full-rules';
import { totalOf } from '../trials/outcome';
import { pathScenario } from './path';

export type PathEvent =
  (typeof SWEPT_LAYERS)[number] | 'missedAssessments' | 'haircutWindows' | 'tearUps';

export interface PathResult {
  path: number;
  events: PathEvent[];
  /** The members that pay, by index. */
  costs: [member: number, amount: string][];
}

export interface PathsSliceResult {
  kind: 'paths';
  paths: PathResult[];
}

function runPath(job: PathsJob, path: number): PathResult {
  const rules = fullRulesOf(job);
  let simulation = rules.opened;
  for (const cycle of pathScenario(job, path).cycles) {
    simulation = simulation.cycle(cycle);
    if (simulation.rejection) throw refusal(`path ${path}, ${cycle.date}`, simulation.rejection);
  }
  const outcome = rules.outcomeOf(simulation.close());
  const events: PathEvent[] = SWEPT_LAYERS.filter((layer) => outcome.charged(layer) > 0n);
  if (outcome.missedAssessments.length > 0) events.push('missedAssessments');
  if (outcome.openedWindow) events.push('haircutWindows');
  if (outcome.toreUp) events.push('tearUps');
  const costs = job.setup.book.members.flatMap(({ id }, member): PathResult['costs'] => {
    const cost = totalOf(outcome.payments.get(id));
    return cost > 0n ? [[member, formatCents(cost)]] : [];
  });
  return { path, events, costs };
}

export function runPathsSlice(job: PathsJob, { from, to }: Slice): PathsSliceResult {
  const paths = Array.from({ length: to - from }, (_, i) => runPath(job, from + i + 1));
  return { kind: 'paths', paths };
}
