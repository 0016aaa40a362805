// What each person has to do next, in a sentence.
import type { Caller, Drill } from '@clearfall/contracts';
import { exactAmount } from '@clearfall/views';
import { day } from '@clearfall/wording';

function forOperator({ draft, defaults, lots, members, cycles, effect }: Drill): string {
  if (!draft) {
    const alone = cycles === 0 && !members.some(({ joined }) => joined);
    return alone
      ? 'Invite members under People, then open the first cycle at the Desk.'
      : `Open cycle ${cycles + 1} at the Desk, when everyone is ready.`;
  }
  const open = lots.find(({ status }) => status === 'open');
  if (open) return `Lot ${open.number} is with the bidders. Close it to open the bids.`;
  if (defaults.length === 0) return 'Declare a default, or settle the cycle without one.';
  if (effect.shortfalls.length > 0) {
    return 'The resources fall short. Let members make offers and the committee decide, then settle.';
  }
  return 'Put up a lot if there is more to sell, then settle the cycle.';
}

function forMember({ draft, lots, members, effect, calls }: Drill, timeIsUp: boolean): string {
  if (members[0]?.inDefault)
    return 'Your firm is in default. You can follow the drill, but not bid.';
  if (!draft) return 'Wait for the clearing house to open the next cycle.';
  if (timeIsUp) return 'Bidding is over. Wait for the clearing house to open the bids.';
  const unbid = lots.find(({ status, bids }) => status === 'open' && bids.length === 0);
  if (unbid) return `Lot ${unbid.number} is on offer. Enter your bid before its deadline.`;
  if (lots.some(({ status }) => status === 'open'))
    return 'Your bid is in. You may change it until the deadline.';
  const [short] = effect.shortfalls;
  if (short)
    return `${exactAmount(short.amount)} is short. You may offer a contribution, or consent to a tear-up.`;
  const due = calls.filter((call) => call.cycle === draft.number && call.due);
  if (due.some(({ layer }) => layer === 'assessment'))
    return 'You are assessed in this cycle. See the call and its due time.';
  return due.length > 0
    ? 'Your deposit is drawn on in this cycle. See when it must be replenished.'
    : 'Nothing is asked of you now.';
}

function forCommittee({ draft, lots, effect }: Drill): string {
  if (!draft) return 'Wait for the clearing house to open the next cycle.';
  const refused = lots.find(({ cycle, status }) => cycle === draft.number && status === 'refused');
  if (refused)
    return `The resources cannot support lot ${refused.number}. A liquidation limit would let it be sold.`;
  const window = effect.haircutWindows.at(-1);
  if (!window || (window.closedInCycle ?? draft.number) < draft.number)
    return 'No haircut window is open, so nothing needs deciding now.';
  return `Gains are being cut until ${day(window.lastDay)}. You may change that, or order a tear-up.`;
}

export function adviceFor({ role }: Caller, drill: Drill, timeIsUp: boolean): string {
  if (drill.status === 'ended') return 'The record and the report stay here.';
  if (drill.status === 'failed')
    return 'A service met a fault. An operator can resume the run, under Report.';
  if (role === 'operator') return forOperator(drill);
  if (role === 'committee') return forCommittee(drill);
  return role === 'member'
    ? forMember(drill, timeIsUp)
    : 'This page follows the drill as it happens.';
}
