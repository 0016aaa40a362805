import type { Job, Member } from '@clearfall/contracts';
import { itemAt, once } from '../once';

/** By Base and IRS deposits together, ties to the lower id. */
export function largestFirst(members: readonly Member[]): Member[] {
  const size = ({ baseFund, irsFund }: Member): bigint => baseFund + irsFund;
  return members.toSorted((a, b) => Math.sign(Number(size(b) - size(a))));
}

/** The indexes of all members, the largest first. */
export const everyMemberOf = once(({ setup: { book } }: Job): number[] => {
  const places = new Map(book.members.map((member, index) => [member, index]));
  return largestFirst(book.members).map((member) => places.get(member) ?? 0);
});

/** Those of them that may default. */
export const candidatesOf = once((job: Job): number[] => {
  const chosen = new Set(job.candidates);
  return everyMemberOf(job).filter((place) => chosen.has(itemAt(job.setup.book.members, place).id));
});
