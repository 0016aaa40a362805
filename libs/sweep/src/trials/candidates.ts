import type { Job, Member } from '@clearfall/contracts';
import { once } from '../once';

/** By Base and IRS deposits together, ties to the lower id. */
export function largestFirst(members: readonly Member[]): Member[] {
  const size = ({ baseFund, irsFund }: Member): bigint => baseFund + irsFund;
  return members.toSorted((a, b) => Math.sign(Number(size(b) - size(a))));
}

/** The indexes of the members that may default, the largest first. */
export const candidatesOf = once(({ setup: { book }, candidates }: Job): number[] => {
  const chosen = new Set(candidates);
  const places = new Map(book.members.map((member, index) => [member, index]));
  return largestFirst(book.members.filter(({ id }) => chosen.has(id))).map(
    (member) => places.get(member) ?? 0,
  );
});
