import type { Rules } from '@clearfall/contracts';
import { EARLIEST_DATE, PROPOSAL_2014, rulesInForce } from '@clearfall/rulebook';
import type { WrittenCycle } from './cycles/check-cycles';
import type { Draft } from './draft';

const CHOICES = `a date from ${EARLIEST_DATE} on, or ${PROPOSAL_2014.id}`;

/** Undefined if it is not known which rules are meant. */
export function readRules(draft: Draft, firstCycle: WrittenCycle | undefined): Rules | undefined {
  const { findings, root } = draft;
  const before = findings.count;
  const [overrides, readings] = [draft.read('overrides'), draft.read('readings')];
  const rulebook = draft.part('rulebook') ? draft.read('rulebook') : impliedBy(firstCycle, draft);
  if (rulebook === undefined || findings.count > before) return undefined;
  if (rulebook < EARLIEST_DATE) {
    findings.add(root, ['rulebook'], `there is no rulebook for ${rulebook}`, `name ${CHOICES}`);
    return undefined;
  }
  const rules = rulesInForce(rulebook, overrides, readings);
  const { haircutDays, maxHaircutDays } = rules.parameters;
  if (overrides?.haircutDays !== undefined && haircutDays > maxHaircutDays) {
    const cause = `haircuts last at most ${maxHaircutDays} Business Days, not ${haircutDays}`;
    findings.add(root, ['overrides', 'haircutDays'], cause, 'override "maxHaircutDays" too');
  }
  return rules;
}

function impliedBy(first: WrittenCycle | undefined, draft: Draft): string | undefined {
  const { findings, root } = draft;
  const hint = `add "rulebook:" with ${CHOICES}`;
  // Cycles that could not be read have been reported.
  if (!first && !draft.hasUnread('cycles')) {
    findings.add(root, ['cycles'], 'a scenario with no "cycles" must name its rulebook', hint);
  }
  const date = first?.cycle.date;
  if (!first || !date || date >= EARLIEST_DATE) return date;
  const cause = `a scenario that starts before ${EARLIEST_DATE} must name its rulebook`;
  findings.add(first.at, ['date'], cause, hint);
  return undefined;
}
