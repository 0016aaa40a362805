import type { ReportOutcome } from '@clearfall/contracts';
import { formatCents, sum, sumOf } from '@clearfall/money';
import { day, LAYER_PHRASES, listed, shortDollars } from '@clearfall/wording';
import { deepestLayer, type Standing } from './defaults';
import { eventsOf, isCollateral, type Log } from './log';
import { hasTearUps } from './tear-ups';

function whoDefaulted(standings: readonly Standing[]): string {
  const members = [...new Set(standings.map(({ declared }) => declared.event.default))];
  const [first = '', ...later] = new Set(standings.map(({ declared }) => day(declared.date)));
  const when = later.length > 0 ? `between ${first} and ${later.at(-1)}` : `on ${first}`;
  return `${listed(members)} defaulted ${when}`;
}

function howFar(standings: readonly Standing[], log: Log): string {
  const several = new Set(standings.map(({ declared }) => declared.event.default)).size > 1;
  const collateral = `${several ? 'their' : 'its'} own collateral`;
  const loss = sumOf(standings, (standing) => standing.loss);
  const reached = deepestLayer(standings);
  if (loss > 0n) {
    const depth = reached ? ` reached ${LAYER_PHRASES[reached]}` : ' found nothing to draw on';
    return `the ${shortDollars(loss)} lost beyond ${collateral}${depth}`;
  }
  if (reached)
    return `the losses fell back within ${collateral} after reaching ${LAYER_PHRASES[reached]}`;
  const drawn = eventsOf(log, 'charged').some(({ event }) => !isCollateral(event.layer));
  return drawn
    ? 'later gains paid back all that others had been charged'
    : `${collateral} covered everything`;
}

function aftermath(standings: readonly Standing[], log: Log, recovered: bigint): string[] {
  const short = sumOf(standings, (standing) => standing.short);
  const causes = new Set(eventsOf(log, 'closed-out').map(({ event }) => event.cause));
  return [
    short > 0n && `${shortDollars(short)} is uncovered`,
    causes.has('bankruptcy') && 'the clearing house was closed out in bankruptcy',
    causes.has('wind-down') && 'IRS clearing was wound down',
    causes.has('exchange-default') && "CME's failure to pay ended Base clearing",
    causes.has('forecast') && 'a forecast shortfall ended Base clearing',
    causes.has('election') && 'a member elected to be closed out',
    causes.size === 0 && hasTearUps(log) && 'positions were torn up',
    recovered > 0n && `${shortDollars(recovered)} was recovered`,
    standings.some(({ positionsOpen }) => positionsOpen) && 'positions in default remain open',
  ].filter((clause) => clause !== false);
}

/** Public, so it speaks only of totals that many members share. */
export function outcomeOf(standings: readonly Standing[], log: Log): ReportOutcome {
  const recovered = sumOf(standings, (standing) => sum(standing.recovered.values()));
  const opening =
    standings.length > 0
      ? `${whoDefaulted(standings)}, and ${howFar(standings, log)}`
      : 'No member defaulted';
  const rest = aftermath(standings, log, recovered);
  return {
    sentence: `${opening}${rest.length > 0 ? `; ${listed(rest, Infinity)}` : ''}.`,
    loss: formatCents(sumOf(standings, (standing) => standing.loss)),
    reached: deepestLayer(standings),
    recovered: formatCents(recovered),
  };
}
