// All that a drill keeps beside its run. It is stored as JSON, so amounts are text.
import type { Cycle, DrillLot, Instruction, Session } from '@clearfall/contracts';
import type { z } from 'zod';

export type WrittenEvent = z.input<typeof Instruction>;
export type WrittenCycle = z.input<typeof Cycle>;
export type Market = Omit<WrittenCycle, 'events'> & { session: Session };

/** An event of the draft. A later one with the same id replaces it. */
export interface Given {
  id: string;
  event: WrittenEvent;
  by: string;
  /** Left out when everyone may know of it. */
  owner?: string;
}

export interface Draft {
  market: Market;
  /** The cycle of the script that it started from. */
  script?: number;
  instructions: Given[];
}

export interface Bid {
  owner: string;
  premium: string;
  at: string;
  scripted: boolean;
}

/** What the rules make of a lot in the draft's preview. */
export type Auctioned = Pick<
  DrillLot,
  'waterfall' | 'defaults' | 'lines' | 'performanceBond' | 'support'
> & { outcome: 'accepted' | 'refused' | 'no-bids'; chosen?: string };

export interface Lot {
  number: number;
  cycle: number;
  stage: 'open' | 'closed' | 'withdrawn';
  deadline: string;
  terms: {
    accounts: string[];
    share?: string;
    currency?: string;
    performanceBond?: string;
    mandatory?: string[];
  };
  bids: Bid[];
  winner?: string;
  /** Every stored lot has been previewed. */
  auctioned?: Auctioned;
}

export interface DrillState {
  script: { cycles: number; reached: number };
  lastCycle?: Pick<Market, 'date' | 'session' | 'time'>;
  draft?: Draft;
  lots: Lot[];
  joined: string[];
}

/** Those that the `cycle`th cycle auctions, in order. */
export function lotsIn({ lots }: DrillState, cycle: number): Lot[] {
  return lots.filter((lot) => lot.cycle === cycle && lot.stage !== 'withdrawn');
}

/** An open lot's bids are left out, so that no figure of a preview depends on a sealed bid. */
function auctionOf({ terms, stage, bids, winner }: Lot): WrittenEvent {
  const opened = stage === 'open' ? [] : bids;
  const premiums = Object.fromEntries(opened.map(({ owner, premium }) => [owner, premium]));
  return { type: 'auction', ...terms, bids: premiums, winner };
}

/** The draft as a scenario's cycle in JSON: its instructions in order, then its auctions. */
export function draftJson(state: DrillState, cycle: number): string | undefined {
  if (!state.draft) return undefined;
  const { market, instructions } = state.draft;
  const events = [
    ...instructions.map(({ event }) => event),
    ...lotsIn(state, cycle).map(auctionOf),
  ];
  return JSON.stringify({ ...market, events });
}

export function withLot(state: DrillState, changed: Lot): DrillState {
  const lots = state.lots.map((lot) => (lot.number === changed.number ? changed : lot));
  return { ...state, lots };
}

export function withoutInstructions(state: DrillState, ids: readonly string[]): DrillState {
  const { draft } = state;
  if (!draft) return state;
  const instructions = draft.instructions.filter(({ id }) => !ids.includes(id));
  return { ...state, draft: { ...draft, instructions } };
}

export function afterSettling({ draft, ...state }: DrillState): DrillState {
  if (!draft) return state;
  const { date, session, time } = draft.market;
  const script = { ...state.script, reached: draft.script ?? state.script.reached };
  return { ...state, script, lastCycle: { date, session, time } };
}

/** A draft that never settled counts for nothing. */
export function afterEnding(state: DrillState, settled: number): DrillState {
  const lots = state.lots.map((lot): Lot =>
    lot.cycle > settled ? { ...lot, stage: 'withdrawn' } : lot,
  );
  return { ...state, draft: undefined, lots };
}
