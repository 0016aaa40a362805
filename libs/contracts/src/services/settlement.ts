import * as z from 'zod';
import { Book, Holdings, Position, Rates } from '../scenario/book';
import {
  ContributionInstruction,
  HaircutDaysInstruction,
} from '../scenario/committee-instructions';
import { MissedPayInstruction } from '../scenario/default-instructions';
import { CloseOutInstruction, PastDueNoticeInstruction } from '../scenario/membership-instructions';
import { Rules } from '../scenario/parameters';
import { Market } from '../scenario/scenario';
import { SwapMarket } from '../scenario/swaps';
import * as v from '../values';
import * as f from './facts';

const notices = [
  z.object({ type: z.literal('open'), rules: Rules, book: Book }),
  /** Starts a cycle in which nothing moves. */
  z.object({ type: z.literal('note-quiet-cycle'), when: f.When }),
  f.NoteDefaults,
  f.NotePorting,
  f.NoteRecoveries,
  z.object({
    type: z.literal('note-positions'),
    ended: z.array(Position),
    taken: z.array(Position),
  }),
] as const;

export const CloseOutCause = z.enum([
  'bankruptcy',
  'election',
  'wind-down',
  'forecast',
  'exchange-default',
]);
export type CloseOutCause = z.output<typeof CloseOutCause>;

export const SettlementCommand = z.discriminatedUnion('type', [
  ...notices,
  z.object({ type: z.literal('mark'), when: f.When, market: Market }),
  HaircutDaysInstruction.extend(f.at),
  MissedPayInstruction.extend({ ...f.at, short: z.boolean() }),
  PastDueNoticeInstruction.extend(f.at),
  CloseOutInstruction.extend(f.at),
  z.object({
    type: z.literal('meet-shortfalls'),
    offers: z.array(ContributionInstruction),
    /** In the order declared. */
    shortfalls: z.array(
      f.DefaultId.extend({ amount: v.Amount, period: z.int(), ofVariation: v.Amount }),
    ),
  }),
  z.object({
    type: z.literal('pay-back'),
    gains: z.array(f.DefaultId.extend({ amount: v.Amount })),
  }),
  z.object({ type: z.literal('close-window'), waterfall: v.Waterfall }),
  z.object({
    type: z.literal('value-close-out'),
    cause: CloseOutCause,
    waterfalls: z.array(v.Waterfall),
    /** Left out when it is everyone's. */
    member: v.MemberId.optional(),
    deposits: z.array(z.object({ member: v.MemberId, amount: v.Amount })),
  }),
  /** Those of some accounts, or of all a member's accounts in one waterfall. */
  z.object({
    type: z.literal('list-positions'),
    accounts: z.array(v.AccountId),
    of: z.object({ member: v.MemberId, waterfall: v.Waterfall }).optional(),
    withIrsHolders: z.boolean().optional(),
  }),
  z.object({ type: z.literal('list-holdings') }),
  z.object({ type: z.literal('count-open-positions') }),
]);
export type SettlementCommand = z.output<typeof SettlementCommand>;

export const Marked = z.object({
  type: z.literal('marked'),
  ...f.owner,
  when: f.When,
  /** For each contract, the value of one unit in its own currency. */
  values: z.array(v.SignedAmount),
  /** For each contract, the dollars that one unit held long gained. */
  gains: z.array(v.SignedAmount),
  /** For each account. */
  variation: z.array(v.SignedAmount),
  /** The same, by product class, where tranches apply. */
  byClass: z.array(z.object({ productClass: z.string(), variation: z.array(v.SignedAmount) })),
  rates: Rates,
  swapMarket: SwapMarket.optional(),
  /** What each swap's gain per unit is made of. */
  swaps: z.array(
    z.object({
      contract: v.ContractId,
      variation: v.SignedAmount,
      coupons: v.SignedAmount,
      priceAlignment: v.SignedAmount,
    }),
  ),
});
export type Marked = z.output<typeof Marked>;

/** A haircut window opened, or its length changed. */
export const WindowSet = z.object({
  type: z.literal('window-set'),
  ...f.basis,
  waterfall: v.Waterfall,
  firstDay: v.CalendarDate,
  lastDay: v.CalendarDate,
  /** 0 when its cooling-off period has no haircut days left. */
  days: z.int(),
  /** It closes in the cycle that opens it. */
  oneCycle: z.boolean(),
  period: z.int(),
});
export type WindowSet = z.output<typeof WindowSet>;

export const ClosedOut = z.object({
  type: z.literal('closed-out'),
  ...f.basis,
  cause: CloseOutCause,
  waterfalls: z.array(v.Waterfall),
  member: v.MemberId.optional(),
  /** The last day on which CME may fix these values. */
  valueBy: v.CalendarDate,
  /** value = variation − extinguished + bonds + deposit. CME owes a positive one. */
  rows: z.array(
    z.object({
      ...f.owner,
      nettingSet: z.enum(['proprietary', 'futures-customer', 'swap-customer', 'account']),
      party: z.string(),
      variation: v.SignedAmount,
      extinguished: v.Amount,
      bonds: v.Amount,
      deposit: v.Amount,
      value: v.SignedAmount,
    }),
  ),
});
export type ClosedOut = z.output<typeof ClosedOut>;

export const IrsHolder = z.object({ member: v.MemberId, currency: v.Currency });

export const SettlementEvent = z.discriminatedUnion('type', [
  ...notices,
  Marked,
  z.object({ type: z.literal('haircut-days-set'), waterfall: v.Waterfall, days: z.int() }),
  WindowSet,
  z.object({
    type: z.literal('window-closed'),
    ...f.basis,
    waterfall: v.Waterfall,
    tearUp: z.enum(['line-by-line', 'full']),
  }),
  f.Charged,
  f.Shortfall,
  f.PaymentMissed,
  z.object({
    type: z.literal('past-due-noticed'),
    ...f.owner,
    mayElectFrom: v.CalendarDate,
  }),
  z.object({ type: z.literal('close-out-elected'), ...f.owner, accounts: z.array(z.int()) }),
  ClosedOut,
  z.object({
    type: z.literal('positions-listed'),
    ...f.owner,
    positions: z.array(f.ValuedPosition),
    irsHolders: z.array(IrsHolder),
  }),
  z.object({ type: z.literal('holdings-listed'), ...f.owner, holdings: z.array(Holdings) }),
  /** At the end of a run, how many positions a default still has open. */
  f.DefaultId.extend({ type: z.literal('positions-left-open'), count: z.int() }),
  f.Noted,
  f.Rejected,
]);
export type SettlementEvent = z.output<typeof SettlementEvent>;
