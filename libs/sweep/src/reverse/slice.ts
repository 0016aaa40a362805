import {
  CLEARING_HOUSE,
  type CoverTwo,
  type FrontierPoint,
  type ReverseJob,
  type ReverseReport,
} from '@clearfall/contracts';
import { formatCents, sumOf } from '@clearfall/money';
import { itemAt } from '../once';
import type { Slice } from '../plan';
import { screenOf } from '../screen/screen';
import type { WaterfallScreen } from '../screen/waterfall-screen';
import { everyMemberOf } from '../trials/candidates';
import { fullRulesOf, trialOf } from '../trials/full-rules';
import { multipleOf, WHOLE_SHOCK } from '../trials/moves';
import { trialRow } from '../trials/rows';
import { type Breach, BreachSearch, passes, STAGES } from './search';
import { stepsOf } from './steps';

export interface ReverseSliceResult {
  kind: 'reverse';
  points: { breach: Breach; row: FrontierPoint }[];
  coverTwo: CoverTwo[];
  cutShort: ReverseReport['cutShort'];
}

/**
 * The pair that leaves the least: each brings its loss and takes its deposit out of the fund. Its
 * verdict is on any two members, so it is never narrowed to the candidates.
 */
function coverTwo(job: ReverseJob, screened: WaterfallScreen, shock: number): CoverTwo {
  const { waterfall, losses, resources } = screened;
  const { book, rules } = job.setup;
  const fullRules = fullRulesOf(job);
  screenOf(job).mark(shock, WHOLE_SHOCK);
  const harm = (member: number): number =>
    itemAt(losses, member) + itemAt(resources.deposits, member);
  const pair = everyMemberOf(job).toSorted((a, b) => harm(b) - harm(a));
  const trial = trialOf(shock, Int32Array.from(pair.slice(0, 2)));
  const survivors = book.members.filter((_, member) => !trial.set.includes(member));
  const prefunded =
    rules.parameters[`${waterfall}Contribution`] +
    sumOf(survivors, (member) => member[`${waterfall}Fund`]);
  const loss = fullRules.run(trial).loss[waterfall];
  return {
    waterfall,
    covered: loss <= prefunded,
    margin: formatCents(prefunded - loss),
    resources: formatCents(prefunded),
    loss: formatCents(loss),
    shock: fullRules.nameOf(shock),
    defaults: fullRules.idsOf(trial.set),
    owner: CLEARING_HOUSE,
  };
}

function pointsOf(job: ReverseJob, search: BreachSearch): ReverseSliceResult['points'] {
  const { waterfall } = search.waterfall;
  const rules = fullRulesOf(job);
  return search.breaches.map((breach, stage) => {
    const outcome = rules.run(breach, breach.thousandths);
    if (!passes(outcome, waterfall, stage)) {
      throw new Error(`The screen and the rules differ on ${JSON.stringify(breach)}`);
    }
    const multiple = multipleOf(breach.thousandths);
    const point = { waterfall, defaultCount: search.count, stage: itemAt(STAGES, stage), multiple };
    return { breach, row: { ...point, ...trialRow(rules, breach, outcome) } };
  });
}

/** All take each step together, so it is marked once. Gives the last, if the next has no curve. */
function climb(job: ReverseJob, shock: number, searches: BreachSearch[]): number | undefined {
  let reached = 0;
  for (const step of stepsOf(job, shock)) {
    if (searches.every(({ isDone }) => isDone)) break;
    if (job.setup.book.swapMarket && !fullRulesOf(job).canMark(shock, step)) return reached;
    for (const search of searches) search.advanceTo(step);
    reached = step;
  }
  return undefined;
}

export function runReverseSlice(job: ReverseJob, { from, to }: Slice): ReverseSliceResult {
  const result: ReverseSliceResult = { kind: 'reverse', points: [], coverTwo: [], cutShort: [] };
  const { waterfalls } = screenOf(job);
  const counts = Array.from({ length: job.defaults }, (_, i) => i + 1);
  for (let shock = from; shock < to; shock++) {
    result.coverTwo.push(...waterfalls.map((waterfall) => coverTwo(job, waterfall, shock)));
    const searches = waterfalls.flatMap((waterfall) =>
      counts.map((count) => new BreachSearch(job, waterfall, shock, count)),
    );
    const last = climb(job, shock, searches);
    if (last !== undefined) {
      result.cutShort.push({ shock: fullRulesOf(job).nameOf(shock), upTo: last / WHOLE_SHOCK });
    }
    result.points.push(...searches.flatMap((search) => pointsOf(job, search)));
  }
  return result;
}
