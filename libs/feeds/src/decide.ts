import type { ChangeKind, UnfinishedSnapshot } from '@clearfall/contracts';
import { BadValue } from '@clearfall/input';
import { shortStamp } from './stamp';

const HOUR_MS = 3_600_000;
const WEEK_MS = 7 * 24 * HOUR_MS;
/** Past this many, the snapshot that has been silent for longest is given up. */
const MOST_UNFINISHED = 100;

interface Day {
  date: string;
  /** The `asOf` of the date's own snapshot, if it has one. */
  snapshot?: string;
}

interface Begun extends Omit<UnfinishedSnapshot, 'have'> {
  have: number[];
}

/** All that deciding needs. No position is in it, so a message costs the same in any book. */
export interface BookState {
  lastVersion: number;
  /** Oldest first. */
  days: Day[];
  unfinished: Begun[];
}

export const NEW_BOOK: BookState = { lastVersion: 0, days: [], unfinished: [] };

export interface Heading {
  kind: ChangeKind;
  date: string;
  asOf: string;
  part?: { number: number; of: number };
}

export interface Decision {
  state: BookState;
  /** Left out for a part that does not finish its snapshot. */
  change?: { version: number; held: boolean };
  /** Later dates that stand on this one for want of a snapshot. Each gets a new version. */
  carried: { version: number; date: string }[];
}

export function unfinishedOf({ unfinished }: BookState): UnfinishedSnapshot[] {
  return unfinished.map(({ date, asOf, parts, have }) => ({
    date,
    asOf,
    parts,
    have: have.length,
  }));
}

/** What a message that is no repeat does to its book. Throws `BadValue` to reject it. */
export function decide(state: BookState, heading: Heading, now: number): Decision {
  checkNotAhead(heading, now);
  checkNotLate(state, heading);
  if (!heading.part) return withChange(state, heading);
  const begun = withPart(state, heading, heading.part);
  if (begun.have.length === begun.parts) return withChange(state, heading);
  const others = state.unfinished.filter(
    ({ date, asOf }) => date !== begun.date || asOf !== begun.asOf,
  );
  return {
    state: { ...state, unfinished: [...others, begun].slice(-MOST_UNFINISHED) },
    carried: [],
  };
}

/** One wrong clock or year would otherwise outrank every later message. */
function checkNotAhead({ date, asOf }: Heading, now: number): void {
  if (Date.parse(asOf) > now + HOUR_MS) {
    throw new BadValue(
      `is as of ${shortStamp(asOf)}, which is over an hour from now`,
      "check the sender's clock and time zone",
    );
  }
  if (Date.parse(date) > now + WEEK_MS) {
    throw new BadValue(`is for ${date}, which is over a week from now`);
  }
}

function checkNotLate({ days }: BookState, { kind, date, asOf, part }: Heading): void {
  const snapshot = days.find((day) => day.date === date)?.snapshot;
  if (snapshot === undefined || kind === 'prices') return;
  if (asOf < snapshot) {
    const [own, newer] = [asOf, snapshot].map(shortStamp);
    throw new BadValue(
      `is late: it is as of ${own}, and ${date} has a snapshot as of ${newer}`,
      'to apply it all the same, set asOf to a later time',
    );
  }
  if (part && asOf === snapshot) {
    throw new BadValue(
      'is a new part of a snapshot that is already whole',
      'send every part again, with a later asOf',
    );
  }
}

function withPart(
  { unfinished }: BookState,
  { date, asOf }: Heading,
  part: NonNullable<Heading['part']>,
): Begun {
  const begun = unfinished.find((each) => each.date === date && each.asOf === asOf);
  if (begun && begun.parts !== part.of) {
    throw new BadValue(`counts ${part.of} parts, but its snapshot has ${begun.parts}`);
  }
  const have = [...new Set(begun?.have).add(part.number)];
  return { date, asOf, parts: part.of, have };
}

function withChange(state: BookState, { kind, date, asOf }: Heading): Decision {
  const isSnapshot = kind === 'snapshot';
  const earlier = state.days.filter((day) => day.date < date);
  const later = state.days.filter((day) => day.date > date);
  const known = state.days.find((day) => day.date === date) ?? { date };
  const day: Day = isSnapshot ? { date, snapshot: asOf } : known;
  const held = ![...earlier, day].some(({ snapshot }) => snapshot);

  const version = state.lastVersion + 1;
  const nextSnapshot = later.findIndex(({ snapshot }) => snapshot);
  const standing = held ? [] : later.slice(0, nextSnapshot < 0 ? undefined : nextSnapshot);
  return {
    state: {
      lastVersion: version + standing.length,
      days: [...earlier, day, ...later],
      unfinished: state.unfinished.filter(
        (begun) => !(isSnapshot && begun.date === date && begun.asOf <= asOf),
      ),
    },
    change: { version, held },
    carried: standing.map(({ date }, index) => ({ date, version: version + 1 + index })),
  };
}
