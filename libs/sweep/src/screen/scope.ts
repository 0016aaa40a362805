import { BASE_PRODUCT_CLASS, type Member, type Setup, type Waterfall } from '@clearfall/contracts';
import { timesRoundedDown } from '@clearfall/money';
import { tranchedClasses } from '@clearfall/rulebook';

/** The trials that the screen can decide, apart from those too close to a boundary. */
export type Scope = 'all' | 'below-assessments' | 'none';

function hasSeveralClasses({ rules, book }: Setup): boolean {
  const classed = [...book.accounts, ...book.contracts].some(
    ({ productClass = BASE_PRODUCT_CLASS }) => productClass !== BASE_PRODUCT_CLASS,
  );
  return (
    rules.parameters.baseTranches && (classed || tranchedClasses(rules, book.members).length > 0)
  );
}

export function scopeOf(setup: Setup): Scope {
  const { parameters, readings } = setup.rules;
  if (Object.values(readings).includes(true) || hasSeveralClasses(setup)) return 'none';
  const mayMissAssessment = ({ liquidity, baseFund, irsMaxAssessment }: Member): boolean =>
    liquidity !== undefined &&
    liquidity < timesRoundedDown(baseFund, parameters.basePeriodAssessmentCap) + irsMaxAssessment;
  return setup.book.members.some(mayMissAssessment) ? 'below-assessments' : 'all';
}

/** Those that have positions, since a shock can cause a loss in no other. */
export function waterfallsOf({ book }: Setup): Waterfall[] {
  return (['base', 'irs'] as const).filter((waterfall) =>
    book.contracts.some(
      (contract, i) => contract.waterfall === waterfall && book.holdings[i]?.accounts.length,
    ),
  );
}
