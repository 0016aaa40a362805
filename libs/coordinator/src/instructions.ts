import type { Instruction, InstructionOf, Placed, Waterfall } from '@clearfall/contracts';
import { groupBy } from '@clearfall/decider';
import { compareIds } from '@clearfall/money';
import { type Objection, objectionTo, waterfallOf } from '@clearfall/rulebook';
import { rejectCycle } from './asking';
import type { Run } from './run';

/** A cycle's instructions of one type, in the order listed. */
export type Instructions = <T extends Instruction['type']>(type: T) => Placed<InstructionOf<T>>[];

/** Sorts a cycle's instructions by type, having rejected any that the rulebook never allows. */
export function admit(run: Run, events: readonly Instruction[]): Instructions {
  const placed = events.map((event, at) => ({ ...event, at }));
  for (const instruction of placed) {
    const waterfall = waterfallOf(instruction, (account) => waterfallOfAccount(run, account));
    const objection =
      objectionTo(instruction, run.setup.rules, waterfall) ??
      tooLate(run, instruction, waterfall) ??
      inWrongSession(run, instruction);
    if (objection) rejectCycle(run, { at: instruction.at, ...objection });
  }
  const byType = groupBy(placed, ({ type }) => type);
  return <T extends Instruction['type']>(type: T) =>
    (byType.get(type) ?? []) as Placed<InstructionOf<T>>[];
}

function tooLate(
  { bankrupt }: Run,
  instruction: Instruction,
  waterfall: Waterfall,
): Objection | undefined {
  const { type } = instruction;
  if (type === 'recovery' || type === 'proceeds') return undefined;
  const inBoth =
    ['default', 'past-due-notice', 'close-out'].includes(type) ||
    (type === 'bankruptcy' && !instruction.waterfall);
  if (inBoth ? bankrupt.length < 2 : !bankrupt.includes(waterfall)) return undefined;
  return {
    clause: '818',
    text: `"${type}" comes after the Bankruptcy Event: only recoveries follow it`,
  };
}

function inWrongSession({ when }: Run, { type }: Instruction): Objection | undefined {
  if (type !== 'wind-down' || when.session === 'intraday') return undefined;
  return {
    clause: 'IRS Manual ch. 9',
    text: 'IRS is closed out in the midday cycle: give this one "session: intraday"',
  };
}

export function waterfallOfAccount({ setup }: Run, id: string): Waterfall | undefined {
  const { accounts } = setup.book;
  let [low, high] = [0, accounts.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compareIds(accounts[middle]?.id ?? '', id) < 0) low = middle + 1;
    else high = middle;
  }
  return accounts[low]?.waterfall;
}
