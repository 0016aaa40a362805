// Every charge on survivors goes out through here, with its due time and what follows from it.
import { addBusinessDays, assessmentDue } from '@clearfall/calendar';
import type { Charged, DefaultId, Member, When } from '@clearfall/contracts';
import { defaultId, known } from '@clearfall/decider';
import { claimsByParty } from '@clearfall/ledger';
import { type Cents, inIdOrder, sumOf, timesRoundedDown } from '@clearfall/money';
import { cite } from '@clearfall/rulebook';
import type { Deciding, State } from './state';

export type Call = Omit<Charged, 'type' | 'default' | 'waterfall' | 'total' | 'due'>;

export function charge(decision: Deciding, id: DefaultId, when: When, call: Call): Cents {
  const rows = call.rows.filter((row) => row.amount !== 0n);
  if (rows.length === 0) return 0n;
  const before = decision.state;
  const total = sumOf(rows, (row) => row.amount);
  const event: Charged = { type: 'charged', ...defaultId(id), ...call, total, rows };
  if (call.layer !== 'cme-contribution' && rows.some((row) => row.amount > 0n)) {
    event.due = dueTime(before, call, when);
  }
  decision.emit(event);
  if (call.layer !== 'assessment') return total;

  for (const { party, amount } of rows) {
    if (before.inDefault.has(party)) continue;
    const member = known(before.members[before.memberIndex.get(party) ?? -1], 'member');
    const unpaid = beyondLiquidity(before, member, amount);
    if (unpaid > 0n) {
      // 802.B.5: it is in default there and then, so no later default draws on it.
      const missed = { owner: party, waterfall: id.waterfall, called: amount, unpaid };
      decision.emit({ type: 'payment-missed', cause: 'missed-assessment', ...missed });
    } else if (member.carries && id.waterfall === 'base') {
      passOn(decision, id, member, assessedFor(before, id, party), amount);
    }
  }
  return total;
}

function dueTime({ rules }: State, call: Call, when: When): NonNullable<Charged['due']> {
  const { fedwireOpens: opens, fedwireCloses: closes } = rules.parameters;
  return call.layer === 'assessment'
    ? assessmentDue({ date: when.date, time: when.time }, { opens, closes })
    : { date: addBusinessDays(when.date, 1), time: closes };
}

function assessedFor(state: State, id: DefaultId, member: string): Cents {
  return claimsByParty(state.ledger, id, 'assessment').get(member)?.charged ?? 0n;
}

function beyondLiquidity(state: State, { id, liquidity }: Member, call: Cents): Cents {
  if (liquidity === undefined) return 0n;
  return sumOf(state.defaults, (one) => assessedFor(state, one, id)) + call - liquidity;
}

/** 802.B.5: having paid, a member charges their share to the members that it carries. */
function passOn(
  decision: Deciding,
  id: DefaultId,
  carrier: Member,
  before: Cents,
  assessment: Cents,
): void {
  for (const [carried, share] of inIdOrder(Object.entries(carrier.carries ?? {}), ([m]) => m)) {
    decision.emit({
      type: 'passed-on',
      ...defaultId(id),
      clause: '802.B.5',
      readings: cite('passing-on'),
      owner: carrier.id,
      counterparty: carried,
      share,
      assessment,
      amount: timesRoundedDown(before + assessment, share) - timesRoundedDown(before, share),
    });
  }
}
