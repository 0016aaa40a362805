import type { Member, Setup, Waterfall } from '@clearfall/contracts';
import { type Cents, min, timesRoundedDown } from '@clearfall/money';
import { collateralOf } from '@clearfall/rulebook';

/** One waterfall's resources, in whole cents, by member. */
export interface Resources {
  contribution: number;
  hasHaircuts: boolean;
  /** What meets the member's own house loss (802.A.2). */
  collateral: Float64Array;
  deposits: Float64Array;
  /** What its assessments are in proportion to. */
  weights: Float64Array;
  /** The most that it is assessed for one default, and for all of them (802.B.1). */
  caps: Float64Array;
  periodCaps: Float64Array;
}

interface House {
  hasAccount: boolean;
  bonds: Cents;
  holdsPositions: boolean;
}

function housesOf({ book }: Setup): Map<string, Record<Waterfall, House>> {
  const empty = (): House => ({ hasAccount: false, bonds: 0n, holdsPositions: false });
  const houses = new Map(book.members.map(({ id }) => [id, { base: empty(), irs: empty() }]));
  const holds = new Uint8Array(book.accounts.length);
  for (const { accounts } of book.holdings) for (const account of accounts) holds[account] = 1;
  book.accounts.forEach((account, i) => {
    const house = houses.get(account.member)?.[account.waterfall] ?? empty();
    house.hasAccount = true;
    if (account.class !== 'house') return;
    house.bonds += collateralOf(account);
    house.holdsPositions ||= holds[i] === 1;
  });
  return houses;
}

/** With whatever crosses from a waterfall in which its house has no positions (802.D.1). */
function ownResources(
  member: Member,
  { base, irs }: Record<Waterfall, House>,
  waterfall: Waterfall,
): Cents {
  const inBase = base.hasAccount || member.baseFund + member.baseExcessDeposit > 0n;
  const inIrs = irs.hasAccount || member.irsFund + member.irsExcessDeposit > 0n;
  const assets = member.otherAssets + member.affiliateGuarantee;
  const forBase = inBase ? base.bonds + member.baseFund + member.baseExcessDeposit + assets : 0n;
  const forIrs = inIrs
    ? irs.bonds + member.irsFund + member.irsExcessDeposit + (inBase ? 0n : assets)
    : 0n;
  if (waterfall === 'base') return forBase + (irs.holdsPositions ? 0n : forIrs);
  return forIrs + (base.holdsPositions ? 0n : forBase);
}

export function resourcesOf(setup: Setup, waterfall: Waterfall): Resources {
  const { parameters } = setup.rules;
  const column = (amountOf: (member: Member) => Cents): Float64Array =>
    Float64Array.from(setup.book.members, (member) => Number(amountOf(member)));
  const assessed = (amountOf: (member: Member) => Cents): Float64Array =>
    column((member) => (member.kind === 'clearing-member' ? amountOf(member) : 0n));
  const houses = housesOf(setup);
  const collateral = column((member) => {
    const house = houses.get(member.id);
    return house ? ownResources(member, house, waterfall) : 0n;
  });

  if (waterfall === 'irs') {
    const caps = assessed(({ irsFund, irsMaxAssessment }) =>
      irsFund > 0n ? irsMaxAssessment : 0n,
    );
    return {
      contribution: Number(parameters.irsContribution),
      hasHaircuts: parameters.irsHaircuts !== 'none',
      collateral,
      deposits: column(({ irsFund }) => irsFund),
      weights: assessed(({ irsFund }) => irsFund),
      caps,
      periodCaps: caps,
    };
  }
  const periodCap = ({ baseFund }: Member): Cents =>
    timesRoundedDown(baseFund, parameters.basePeriodAssessmentCap);
  const caps = assessed((member) =>
    min(timesRoundedDown(member.baseFund, parameters.baseAssessmentCap), periodCap(member)),
  );
  return {
    contribution: Number(parameters.baseContribution),
    hasHaircuts: parameters.baseHaircuts !== 'none',
    collateral,
    deposits: column(({ baseFund }) => baseFund),
    weights: caps,
    caps,
    periodCaps: assessed(periodCap),
  };
}
