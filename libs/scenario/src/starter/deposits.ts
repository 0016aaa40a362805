import { BadValue } from '@clearfall/input';
import { type Cents, splitProRata } from '@clearfall/money';

export interface PublishedFund {
  fund: Cents;
  /** How many members there are, the user included. */
  members: number;
  /** The five largest members' share of the fund, the user included if it is one. */
  topFive: string;
  /** The user's own deposit. */
  deposit: Cents;
}

const STEEPEST = 20;

/**
 * The other members' deposits, largest first, which with the user's add up to the fund exactly.
 * They fall off as a power of rank, chosen to give the top five their share. Floats only shape the
 * curve: the money is split in whole numbers.
 */
export function otherDeposits({ fund, members, topFive, deposit }: PublishedFund): Cents[] {
  const own = Number(deposit) / Number(fund);
  const weightsAt = (power: number): number[] =>
    Array.from({ length: members - 1 }, (_, rank) => (rank + 1) ** -power);
  const shareAt = (power: number): number => {
    const weights = weightsAt(power);
    const total = weights.reduce((sum, weight) => sum + weight);
    const largest = [own, ...weights.slice(0, 5).map((weight) => ((1 - own) * weight) / total)];
    return largest.reduce((sum, share) => sum + share) - Math.min(...largest);
  };
  const least = shareAt(0);
  if (Number(topFive) < least - 1e-9) {
    const percent = Math.ceil(least * 1000 - 1e-6) / 10;
    throw new BadValue(
      `with ${members} members and your deposit, the top five hold at least ${percent}%`,
    );
  }
  let [low, high] = [0, STEEPEST];
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2;
    if (shareAt(middle) < Number(topFive)) low = middle;
    else high = middle;
  }
  const weights = weightsAt(low).map((weight) => BigInt(Math.ceil(weight * 2 ** 52)));
  const rest = fund - deposit;
  const inDollars = splitProRata(rest / 100n, weights);
  return inDollars.map((dollars, rank) => dollars * 100n + (rank === 0 ? rest % 100n : 0n));
}
