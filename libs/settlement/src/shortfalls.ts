// 802.B.7(b): what meets a loss that the priority of payments cannot.
import { defaultId, reject } from '@clearfall/decider';
import { claimsOn, payback } from '@clearfall/ledger';
import { formatCents, min, notBelowZero, sumOf } from '@clearfall/money';
import { type Offer, standingOffers, takeOffers } from './contributions';
import { cutGains, netOf } from './haircuts';
import { type Command, cycleOf, type Deciding, isInDefault } from './state';
import { windowFor } from './windows';

/** 802.B.7(b)(v): for each default that is short, the offers first, then a haircut. */
export function meetShortfalls(decision: Deciding, command: Command<'meet-shortfalls'>): void {
  const { rules, haircuts, bankrupt } = decision.state;
  let offers: readonly Offer[] = standingOffers(decision, command.offers);
  for (const short of command.shortfalls) {
    const { waterfall } = short;
    const closed = haircuts[waterfall].closedTo.has(short.default) || bankrupt.has(waterfall);
    if (closed || rules.parameters[`${waterfall}Haircuts`] === 'none') continue;

    const contributed = takeOffers(decision, short, short.amount, offers);
    offers = contributed.offers;
    const rest = short.amount - contributed.taken;
    const variation = min(rest, short.ofVariation);
    const cuttable = rules.readings.haircutsOnlyForVariation ? variation : rest;
    const cutting = cuttable > 0n && windowFor(decision, waterfall, short.period).days > 0;
    const cut = cutting ? cutGains(decision, short, cuttable) : 0n;
    const left = { amount: rest - cut, ofVariation: notBelowZero(variation - cut) };
    decision.emit({ type: 'shortfall', ...defaultId(short), ...left });
  }
}

/** 802.B.7(b)(iv): a gain goes back to the volunteers and to those whose gains were cut. */
export function payBack(decision: Deciding, { gains }: Command<'pay-back'>): void {
  const { rules, ledger } = decision.state;
  const layers = ['voluntary-contribution', 'gains-haircut'] as const;
  for (const gain of gains) {
    let left = gain.amount;
    for (const layer of rules.readings.repayHaircutsFirst ? layers.toReversed() : layers) {
      const event = payback(gain, layer, claimsOn(ledger, gain, layer), left, rules.readings);
      if (!event) continue;
      decision.emit(event);
      left += event.total;
    }
  }
}

/** 802.B.7(b)(iii): a member that does not make its pays in a haircut cycle is in default. */
export function missPay(decision: Deciding, command: Command<'missed-pay'>): void {
  const { state } = decision;
  const { member, waterfall } = command;
  const refuse = (text: string): never => reject(command, '802.B.7(b)(iii)', text);
  if (isInDefault(state, member)) refuse(`${member} is already in default`);
  const hasHaircuts = state.rules.parameters[`${waterfall}Haircuts`] !== 'none';
  if (!hasHaircuts || !(command.short || state.haircuts[waterfall].window)) {
    refuse(
      `this is not a haircut cycle in ${waterfall}: declare ${member}'s failure with "default"`,
    );
  }

  const pools = state.pools[waterfall].filter((pool) => pool.member === member);
  const called = sumOf(pools, (pool) => notBelowZero(-netOf(cycleOf(state), pool)));
  const unpaid = command.amount ?? called;
  if (unpaid === 0n || unpaid > called) {
    refuse(
      `${member}'s pays in this cycle are ${formatCents(called)}, so it cannot miss ${formatCents(unpaid)}`,
    );
  }
  decision.emit({
    type: 'payment-missed',
    cause: 'missed-pay',
    owner: member,
    waterfall,
    called,
    unpaid,
  });
}
