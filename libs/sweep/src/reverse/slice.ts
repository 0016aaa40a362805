import {
  CLEARING_HOUSE,
  type CoverTwo,
  type FrontierPoint,
  type ReverseJob,
} from '@clearfall/contracts';
import { formatCents, sumOf } from '@clearfall/money';
import { itemAt } from '../once';
import type { Slice } from '../plan';
import { screenOf } from '../screen/screen';
import type { WaterfallScreen } from '../screen/waterfall-screen';
import { candidatesOf } from '../trials/candidates';
import { fullRulesOf, trialOf } from '../trials/full-rules';
import { decimalOf, WHOLE_SHOCK } from '../trials/moves';
import { trialRow } from '../trials/rows';
import { type Breach, BreachSearch, passes, STAGES } from './search';

export interface ReverseSliceResult {
  kind: 'reverse';
  points: { breach: Breach; row: FrontierPoint }[];
  coverTwo: CoverTwo[];
}

/** The pair that leaves the least: each brings its loss and takes its deposit out of the fund. */
function coverTwo(job: ReverseJob, screened: WaterfallScreen, shock: number): CoverTwo {
  const { waterfall, losses, resources } = screened;
  const { book, rules } = job.setup;
  const fullRules = fullRulesOf(job);
  screenOf(job).mark(shock, WHOLE_SHOCK);
  const harm = (member: number): number =>
    itemAt(losses, member) + itemAt(resources.deposits, member);
  const pair = candidatesOf(job).toSorted((a, b) => harm(b) - harm(a));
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

function frontierOf(
  job: ReverseJob,
  screened: WaterfallScreen,
  shock: number,
  count: number,
): ReverseSliceResult['points'] {
  const { waterfall } = screened;
  const rules = fullRulesOf(job);
  return new BreachSearch(job, screened, shock, count).breaches().map((breach, stage) => {
    const outcome = rules.run(breach, breach.thousandths);
    if (!passes(outcome, waterfall, stage)) {
      throw new Error(`The screen and the rules differ on ${JSON.stringify(breach)}`);
    }
    const multiple = decimalOf([BigInt(breach.thousandths), BigInt(WHOLE_SHOCK)]);
    const point = { waterfall, count, stage: itemAt(STAGES, stage), multiple };
    return { breach, row: { ...point, ...trialRow(rules, breach, outcome) } };
  });
}

export function runReverseSlice(job: ReverseJob, { from, to }: Slice): ReverseSliceResult {
  const result: ReverseSliceResult = { kind: 'reverse', points: [], coverTwo: [] };
  for (let shock = from; shock < to; shock++) {
    for (const waterfall of screenOf(job).waterfalls) {
      result.coverTwo.push(coverTwo(job, waterfall, shock));
      for (let count = 1; count <= job.defaults; count++) {
        result.points.push(...frontierOf(job, waterfall, shock, count));
      }
    }
  }
  return result;
}
