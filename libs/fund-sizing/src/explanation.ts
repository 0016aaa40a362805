import type { Parameters } from '@clearfall/contracts';
import { Decimal, sumOf } from '@clearfall/money';
import type { FundSizing, SizedMember } from '@clearfall/waterfall';
import { dollars } from '@clearfall/wording';
import { percent } from './findings';

export interface Reason {
  clause: string;
  text: string;
}

function part(amount: bigint, whole: bigint): string {
  return percent(new Decimal(`${amount}`).dividedBy(`${whole}`), 6);
}

/** Gives each member's arithmetic, from its own figures and the totals alone. */
export function explainer(
  { members, nonPayers, twoLargest, thirdAndFourth }: FundSizing,
  { irsBondWeight, irsMinimumDeposit }: Parameters,
): (member: SizedMember) => Reason[] {
  const allBond = sumOf(members, ({ averageBond }) => averageBond);
  const allNotional = sumOf(members, ({ averageNotional }) => averageNotional);
  const allWeight = sumOf(members, ({ weight }) => weight);
  const payers = sumOf(members, ({ id, weight }) => (nonPayers.includes(id) ? 0n : weight));
  const notionalWeight = new Decimal(1).minus(irsBondWeight);
  const among =
    payers === allWeight
      ? ''
      : ` ÷ the ${part(payers, allWeight)} that is left when the ${nonPayers.length} largest have defaulted`;

  return ({ averageBond, averageNotional, weight, fundShare, irsFund, irsMaxAssessment }) => {
    const proportion = part(weight, allWeight);
    const minimum =
      irsFund > fundShare
        ? `The minimum of ${dollars(irsMinimumDeposit)} is more, so that is its deposit.`
        : `That meets the minimum of ${dollars(irsMinimumDeposit)}.`;
    return [
      {
        clause: '8G07.1(ii)(a)',
        text:
          `Its proportion is ${percent(irsBondWeight)} × its ${dollars(averageBond)} of ${dollars(allBond)} in average bond + ` +
          `${percent(notionalWeight)} × its ${dollars(averageNotional)} of ${dollars(allNotional)} in average notional = ${proportion}.`,
      },
      {
        clause: '8G07.1(ii)',
        text: `Its share of the fund is ${proportion} × ${dollars(twoLargest)}, the two largest losses = ${dollars(fundShare)}. ${minimum}`,
      },
      {
        clause: '8G07.1(i)(b)',
        text: `Its maximum assessment is ${proportion}${among} × ${dollars(thirdAndFourth)}, the third and fourth largest losses = ${dollars(irsMaxAssessment)}.`,
      },
    ];
  };
}
