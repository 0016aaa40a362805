// 8G802.B.1.ii: whose IRS deposits go first, and whose last.
import type { InstructionOf, Member, Placed, Ranked } from '@clearfall/contracts';
import { known, reject } from '@clearfall/decider';
import { type Cents, divideRounded, inIdOrder, min, sumOf, toFraction } from '@clearfall/money';
import { cite, PARAMETERS } from '@clearfall/rulebook';
import type { Bid, Lot } from './lots';
import {
  type Command,
  type Deciding,
  isInDefault,
  type ManagedDefault,
  requireDefault,
} from './state';

const CLAUSE = '8G802.B.1.ii';

type Row = Ranked['rows'][number];

export function rank(decision: Deciding, { instructions }: Command<'rank'>): void {
  for (const instruction of instructions) {
    const one = requireDefault(decision.state, instruction, 'irs', CLAUSE);
    if (instruction.type === 'hedge') {
      rankHedgeWinners(decision, one, instruction);
      continue;
    }
    const { member: owner, amount, type } = instruction;
    const working = { template: 'rank-stated', amounts: { amount } };
    const rank = type === 'subordinate' ? 'subordinated' : 'seniorized';
    emitRanks(decision, one, [{ owner, clause: CLAUSE, readings: [], rank, amount, working }]);
  }
}

/** Whoever holds the lot's currency must bid, and is subordinated for no bid or a poor one. */
export function rankBidders(
  decision: Deciding,
  auction: Command<'auction'>,
  lot: Lot,
  bids: Bid[],
  winner: Bid,
): void {
  const { state } = decision;
  const { parameters } = state.rules;
  const lotBond = sumOf(lot.bonds, (row) => row.amount);
  if (lot.currencies.length === 0) return;
  const premiums = new Map(bids.map(({ bidder, premium }) => [bidder, premium]));
  const [ratio, whole] = toFraction(parameters.irsBidRatio);
  const holders = auction.irsHolders.filter(({ currency }) => lot.currencies.includes(currency));
  const holding = new Set(holders.map(({ member }) => member));
  const mustBid = (member: Member): boolean =>
    parameters.irsMandatoryBids &&
    (lot.positions.length > 0
      ? holding.has(member.id)
      : lot.currencies.some((c) => holds(member, c)));

  for (const one of state.defaults.filter(({ waterfall }) => waterfall === 'irs')) {
    const bond = sumOf(one.accounts.values(), ({ account }) => account.performanceBond);
    const part = min(
      bond,
      sumOf(lot.bonds, (row) => (row.owner === one.default ? row.amount : 0n)),
    );
    const rows = [...one.members.values()].flatMap((member): Row[] => {
      const premium = premiums.get(member.id);
      const won = member.id === winner.bidder;
      const poor = premium === undefined || (premium - winner.premium) * whole >= ratio * lotBond;
      if (isInDefault(state, member.id) || !(won || (poor && mustBid(member)))) return [];
      const rate = won ? parameters.irsSeniorizationRate : parameters.irsSubordinationRate;
      const template = won
        ? 'rank-winner'
        : premium === undefined
          ? 'rank-no-bid'
          : 'rank-poor-bid';
      // The working leaves out the premiums, since the winner's is sealed.
      const amounts = { requirement: member.irsFund, lotBond: part, bond };
      return [
        {
          owner: member.id,
          clause: CLAUSE,
          readings: cite('irs-auction-ranks', 'lots'),
          rank: won ? 'seniorized' : 'subordinated',
          amount: product(rate, member.irsFund, [[part, bond]]),
          working: { template, amounts, facts: { rate, bidRatio: parameters.irsBidRatio } },
        },
      ];
    });
    emitRanks(decision, one, rows);
  }
}

/** 17-166's five factors, rounded to the cent for each award. */
function rankHedgeWinners(
  decision: Deciding,
  one: ManagedDefault,
  hedge: Placed<InstructionOf<'hedge'>>,
): void {
  const { hedgeSeniorization, hedgeSeniorizationRate: rate } = decision.state.rules.parameters;
  if (!hedgeSeniorization) {
    const since = PARAMETERS.hedgeSeniorization.history.at(-1)?.from;
    const text = `Winning a hedge seniorizes nothing before ${since}, so the hedges are ignored.`;
    decision.emit({ type: 'noted', clause: CLAUSE, text });
    return;
  }
  const memberOf = (id: string): Member => known(one.members.get(id), 'member');
  const allBonds = sumOf(hedge.trades, (trade) => trade.performanceBond);
  const rows = hedge.trades.flatMap(({ currency, performanceBond: bond, notional, awards }) => {
    const awarded = inIdOrder(Object.entries(awards), ([id]) => id);
    if (sumOf(awarded, ([, amount]) => amount) > notional) {
      reject(hedge, CLAUSE, `the awards of the ${currency} hedge add up to more than its notional`);
    }
    if (!holds(memberOf(one.default), currency)) {
      reject(hedge, CLAUSE, `${one.default} holds no ${currency}, so there is none to hedge`);
    }
    return awarded.map(([owner, award]): Row => {
      const winner = memberOf(owner);
      if (!holds(winner, currency) && !isInDefault(decision.state, owner)) {
        reject(hedge, CLAUSE, `${owner} holds no ${currency}, so it cannot win a hedge in it`);
      }
      const requirement = min(memberOf(one.default).irsFund, winner.irsFund);
      const shortfall = hedge.shortfalls[currency] ?? 0n;
      const shortfalls = sumOf(Object.entries(hedge.shortfalls), ([each, amount]) =>
        holds(winner, each) && holds(memberOf(one.default), each) ? amount : 0n,
      );
      const amounts = { requirement, shortfall, shortfalls, bond, allBonds, award, notional };
      return {
        owner,
        clause: `${CLAUSE} (17-166)`,
        readings: [],
        rank: 'seniorized',
        amount: product(rate, requirement, [
          [shortfall, shortfalls],
          [bond, allBonds],
          [award, notional],
        ]),
        working: { template: 'rank-hedge', amounts, facts: { rate, currency } },
      };
    });
  });
  emitRanks(decision, one, rows);
}

function holds(member: Member, currency: string): boolean {
  return member.irsCurrencies?.includes(currency) ?? true;
}

function product(rate: string, amount: Cents, fractions: [bigint, bigint][]): Cents {
  const [numerator, denominator] = fractions.reduce(
    ([n, d], [m, e]) => [n * m, d * e],
    toFraction(rate),
  );
  return denominator === 0n ? 0n : divideRounded(amount * numerator, denominator);
}

function emitRanks(decision: Deciding, one: ManagedDefault, all: Row[]): void {
  const rows = all.filter(({ owner, amount }) => {
    if (!isInDefault(decision.state, owner)) return amount > 0n;
    const text = `${owner} is in default, so its rank is ignored.`;
    decision.emit({ type: 'noted', clause: CLAUSE, text, owner });
    return false;
  });
  if (rows.length > 0) decision.emit({ type: 'ranked', default: one.default, rows });
}
