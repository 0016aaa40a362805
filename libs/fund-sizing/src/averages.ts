import type { IsoDate } from '@clearfall/calendar';
import { BadInput } from '@clearfall/input';
import { type SizingMember, trailingAverages } from '@clearfall/waterfall';
import type { SizingInput } from './read-input';

/** Each member with its averages, from the history if there is one, and what to say about them. */
export function withAverages(
  { members, history }: SizingInput,
  date: IsoDate,
  calendarDays: number,
): { members: SizingMember[]; notes: string[] } {
  const given = members.map(({ id, stressLoss = 0n, averageBond = 0n, averageNotional = 0n }) => ({
    id,
    stressLoss,
    averageBond,
    averageNotional,
  }));
  if (!history) return { members: given, notes: [] };

  const { from, days, members: averages } = trailingAverages(history.rows, date, calendarDays);
  if (days === 0) {
    throw new BadInput([{ file: history.file, cause: `has no rows from ${from} to ${date}` }]);
  }
  const notes = [`The averages are over the ${days} days with figures from ${from} to ${date}.`];
  const averaged = given.map((member) => {
    const { days: itsDays = 0, ...figures } = averages.get(member.id) ?? {};
    if (itsDays < days) {
      notes.push(
        `${member.id} has no row on ${days - itsDays} of those days, which count as zero.`,
      );
    }
    return { ...member, ...figures };
  });
  return { members: averaged, notes };
}
