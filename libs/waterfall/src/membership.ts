// Changes to who is in a fund, and for how much.
import { addBusinessDays, addDays } from '@clearfall/calendar';
import { reject } from '@clearfall/decider';
import { inIdOrder, sumOf } from '@clearfall/money';
import { cite } from '@clearfall/rulebook';
import { standingOn } from './limits';
import { type Command, type Deciding, runningPeriod, termsOf } from './state';

/** 802.H, 8G802.H: a running period's limits stand, unless an IRS member's own business grew. */
export function reviseRequirements(decision: Deciding, command: Command<'requirements'>): void {
  const { state } = decision;
  const { waterfall } = command;
  const fund = state.funds[waterfall];
  const funds = new Map(Object.entries(command.funds));
  const maximums = new Map(Object.entries(command.maxAssessments));
  const during = runningPeriod(fund, command.when.date);
  const members = inIdOrder(new Set([...funds.keys(), ...maximums.keys()]), (id) => id);
  decision.emit({
    type: 'requirements-revised',
    clause: waterfall === 'base' ? '802.H' : '8G802.H',
    readings: cite('requirements-reset'),
    waterfall,
    ...(during === undefined ? {} : { during }),
    raisesLimits: during !== undefined && waterfall === 'irs' && command.reason === 'own-business',
    rows: members.map((owner) => {
      const { requirement, periodCap } = termsOf(state, fund.terms, owner);
      const maxAssessment = waterfall === 'irs' ? (maximums.get(owner) ?? periodCap) : 0n;
      return { owner, fund: funds.get(owner) ?? requirement, maxAssessment };
    }),
  });
}

/** 802.B.5, 8G913.B: a member that leaves still answers for the running period's defaults. */
export function withdraw(decision: Deciding, command: Command<'withdrawal'>): void {
  const { state } = decision;
  const { member, waterfall, when } = command;
  const { parameters } = state.rules;
  const fund = state.funds[waterfall];
  const clause = waterfall === 'base' ? '802.B.5' : '8G913.B';
  const refuse = (why: string): never =>
    reject(command, clause, `${member} cannot withdraw: ${why}`);

  if (state.inDefault.has(member)) refuse('it is in default');
  if (fund.withdrawn.has(member) || fund.closedOut.has(member)) refuse('it has already left');
  if (command.holdsPositions) refuse('it or its customers still hold positions');
  const running = runningPeriod(fund, when.date);
  const lastPaid = fund.lastPaid.get(member);
  if (waterfall === 'base' && lastPaid !== undefined) {
    const owed = fund.unreplenished.get(member)?.at(-1);
    if (owed) refuse(`its deposit is not replenished until the end of ${owed.date}`);
    const deadline = addBusinessDays(lastPaid, parameters.withdrawalNoticeDays);
    const paidInPeriod = running !== undefined && lastPaid >= (fund.periods.at(-1)?.firstDay ?? '');
    if (paidInPeriod && when.date > deadline) {
      refuse(`it last paid on ${lastPaid}, so notice in this period was due by ${deadline}`);
    }
  }

  const { held, room, assessable } = standingOn(state, waterfall, member, when.date);
  const liableThrough = running === undefined ? undefined : fund.periods.at(-1)?.lastDay;
  decision.emit({
    type: 'withdrawn',
    clause,
    readings: cite('withdrawal'),
    owner: member,
    waterfall,
    lastPeriod: fund.periods.length,
    ...(liableThrough === undefined ? {} : { liableThrough }),
    stillOwes: running === undefined ? 0n : (room ?? held + assessable),
    releaseFrom: addDays(when.date, parameters.releaseDays),
  });
}

/** 818.C: what is left of a deposit is netted in the close-out, and is not drawn again. */
export function releaseDeposits(decision: Deciding, command: Command<'release-deposits'>): void {
  const { state } = decision;
  const { waterfalls, when } = command;
  const rows = state.members
    .filter(({ id }) => !state.inDefault.has(id) && (command.member ?? id) === id)
    .map((member) => ({
      owner: member.id,
      amount: sumOf(waterfalls, (waterfall) =>
        state.funds[waterfall].closedOut.has(member.id)
          ? 0n
          : standingOn(state, waterfall, member.id, when.date).held +
            member[`${waterfall}ExcessDeposit`],
      ),
    }));
  decision.emit({ type: 'deposits-released', waterfalls, rows });
}
