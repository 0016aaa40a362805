import type { Caller, DrillAction } from '@clearfall/contracts';
import type { Problem } from '@clearfall/input';
import { Refusal } from '../http/refusal';

/** How the reader of a cycle ends a fault that a clause is behind. */
const CITED = / \(((?:8|9)\d\d[\w.()]*|8G[\w.()]+)\)$/;

function sentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}

function withoutClause(cause: string, clause: string): string {
  return cause.replace(` (${clause})`, '');
}

function problemText({ cause, hint, place = '' }: Problem): string {
  const priced = /^prices\W+(.*?)\W*$/.exec(place)?.[1];
  return sentence(`${priced ? `the price of ${priced}: ` : ''}${cause}${hint ? `: ${hint}` : ''}`);
}

/**
 * Why a preview failed, for someone who wrote no file. The rules' own words may quote what others
 * hold, so a member is given the clause without them.
 */
export function refusalInDrill(
  { extra: { problems = [], clause } }: Refusal,
  actor: Caller,
  action: DrillAction,
  usualClause: string,
): Refusal {
  const cause = problems[0]?.cause ?? '';
  if (clause !== undefined && actor.role === 'member') {
    const text =
      action.type === 'voluntary-tear-up'
        ? 'The account does not hold that many contracts against the positions in default.'
        : 'The rules do not allow that in this cycle.';
    return new Refusal('rejected', text, { clause });
  }
  const cited = clause ?? CITED.exec(cause)?.[1];
  if (cited !== undefined) {
    return new Refusal('rejected', sentence(withoutClause(cause, cited)), { clause: cited });
  }
  const text = problems.map(problemText).join(' ');
  return / is not in default/.test(cause)
    ? new Refusal('rejected', text, { clause: usualClause })
    : new Refusal('bad-input', text);
}
