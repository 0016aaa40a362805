import type { Parameters } from '@clearfall/contracts';
import { type Cents, inIdOrder, max, splitProRata, sum, sumOf, toFraction } from '@clearfall/money';

export interface SizingMember {
  id: string;
  /** What its default would cost in the stress test, beyond its own collateral. */
  stressLoss: Cents;
  averageBond: Cents;
  averageNotional: Cents;
}

export interface SizedMember extends SizingMember {
  /** Its proportion is its weight ÷ all weights. */
  weight: bigint;
  /** Its part of the two largest losses, before the minimum. */
  fundShare: Cents;
  irsFund: Cents;
  irsMaxAssessment: Cents;
}

export interface FundSizing {
  /** Up to four, the largest stress loss first. */
  largest: SizingMember[];
  twoLargest: Cents;
  thirdAndFourth: Cents;
  /** The members that the model expects to pay no assessment. */
  nonPayers: string[];
  members: SizedMember[];
}

/** By stress loss, ties to the lower id. */
export function largestFirst<T extends { id: string; stressLoss: Cents }>(
  members: readonly T[],
): T[] {
  return inIdOrder(members, ({ id }) => id).sort((a, b) =>
    Math.sign(Number(b.stressLoss - a.stressLoss)),
  );
}

/** w × its part of all bond + (1 − w) × its part of all notional, over one denominator. */
function weightsOf(members: readonly SizingMember[], bondWeight: string): bigint[] {
  const [forBond, whole] = toFraction(bondWeight);
  const allBond = max(1n, sum(members.map((member) => member.averageBond)));
  const allNotional = max(1n, sum(members.map((member) => member.averageNotional)));
  return members.map(
    ({ averageBond, averageNotional }) =>
      forBond * averageBond * allNotional + (whole - forBond) * averageNotional * allBond,
  );
}

/**
 * 8G07.1(i)(b): members already in default will not contribute, so the rest raise the whole amount.
 * The non-payers are given a maximum at the same rate, since it may be others that default.
 */
function maxAssessments(amount: Cents, weights: bigint[], pays: boolean[]): Cents[] {
  const paying = weights.map((weight, i) => (pays[i] ? weight : 0n));
  const shares = splitProRata(amount, paying);
  const whole = sum(paying);
  return weights.map((weight, i) => (pays[i] ? (shares[i] ?? 0n) : (amount * weight) / whole));
}

/**
 * 8G07.1. Some member must have a weight above zero. If only the `defaulted` largest do, nobody is
 * treated as a non-payer.
 */
export function sizeFund(
  input: readonly SizingMember[],
  { irsBondWeight, irsMinimumDeposit }: Pick<Parameters, 'irsBondWeight' | 'irsMinimumDeposit'>,
  defaulted: number,
): FundSizing {
  const members = inIdOrder(input, ({ id }) => id);
  const ranked = largestFirst(members);
  const twoLargest = sumOf(ranked.slice(0, 2), ({ stressLoss }) => stressLoss);
  const thirdAndFourth = sumOf(ranked.slice(2, 4), ({ stressLoss }) => stressLoss);

  const weights = weightsOf(members, irsBondWeight);
  const failing = ranked.slice(0, defaulted).map(({ id }) => id);
  const othersCanPay = members.some(({ id }, i) => !failing.includes(id) && weights[i] !== 0n);
  const nonPayers = othersCanPay ? failing : [];
  const shares = splitProRata(twoLargest, weights);
  const pays = members.map(({ id }) => !nonPayers.includes(id));
  const assessments = maxAssessments(thirdAndFourth, weights, pays);

  return {
    largest: ranked.slice(0, 4),
    twoLargest,
    thirdAndFourth,
    nonPayers,
    members: members.map((member, i) => ({
      ...member,
      weight: weights[i] ?? 0n,
      fundShare: shares[i] ?? 0n,
      irsFund: max(shares[i] ?? 0n, irsMinimumDeposit),
      irsMaxAssessment: assessments[i] ?? 0n,
    })),
  };
}
