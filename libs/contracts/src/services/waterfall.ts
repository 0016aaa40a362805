import * as z from 'zod';
import { Book } from '../scenario/book';
import {
  RequirementsInstruction,
  WithdrawalInstruction,
} from '../scenario/membership-instructions';
import { Rules } from '../scenario/parameters';
import * as v from '../values';
import { LossDetermined, Ranked, ReservesChanged } from './default-management';
import * as f from './facts';

const notices = [
  z.object({ type: z.literal('open'), rules: Rules, book: Book.pick({ members: true }) }),
  /** Of contributions and haircuts, whose totals alone matter here. */
  f.NoteCharges,
  f.NoteRecoveries,
  z.object({ type: z.literal('note-losses'), losses: z.array(LossDetermined) }),
  z.object({ type: z.literal('note-ranks'), ranked: Ranked }),
  z.object({ type: z.literal('note-reserves'), reserves: ReservesChanged }),
] as const;

export const WaterfallCommand = z.discriminatedUnion('type', [
  ...notices,
  z.object({ type: z.literal('replenish'), when: f.When }),
  z.object({ type: z.literal('open-defaults'), when: f.When, defaults: z.array(f.Declared) }),
  z.object({ type: z.literal('cover'), when: f.When }),
  RequirementsInstruction.extend({ ...f.at, when: f.When }),
  WithdrawalInstruction.extend({ ...f.at, when: f.When, holdsPositions: z.boolean() }),
  z.object({
    type: z.literal('release-deposits'),
    when: f.When,
    waterfalls: z.array(v.Waterfall),
    /** Left out when it is everyone's. */
    member: v.MemberId.optional(),
  }),
]);
export type WaterfallCommand = z.output<typeof WaterfallCommand>;

/** A default starts a cooling-off period, or extends the one that is running. */
export const DefaultOpened = f.DefaultId.extend({
  type: z.literal('default-opened'),
  ...f.basis,
  /** Periods count from 1 in each waterfall. */
  period: z.int(),
  firstDay: v.CalendarDate,
  lastDay: v.CalendarDate,
  deposit: z.object({ ...f.owner, amount: v.Amount }),
  pendingClasses: z.array(z.string()),
});
export type DefaultOpened = z.output<typeof DefaultOpened>;

const MemberAmounts = z.array(z.object({ ...f.owner, amount: v.Amount }));

export const WaterfallEvent = z.discriminatedUnion('type', [
  ...notices,
  DefaultOpened,
  f.Charged,
  f.PaymentMissed,
  /** A member's share of the assessment on the member that carries it. A payback is negative. */
  f.DefaultId.extend({
    type: z.literal('passed-on'),
    ...f.basis,
    ...f.owner,
    counterparty: v.MemberId,
    share: v.Share,
    assessment: v.SignedAmount,
    amount: v.SignedAmount,
  }),
  /** A gain that is to pay back contributions and haircuts. */
  f.DefaultId.extend({ type: z.literal('gain-passed'), amount: v.Amount }),
  f.Shortfall,
  /** What each layer could still give this default, and any gain held for its estate. */
  f.DefaultId.extend({
    type: z.literal('resources-left'),
    cmeContribution: v.Amount,
    guarantyFund: v.Amount,
    assessments: v.Amount,
    heldForEstate: v.Amount,
  }),
  /** Draws up to `through` are made good, as far as the period's limit leaves room. */
  z.object({
    type: z.literal('replenished'),
    ...f.basis,
    waterfall: v.Waterfall,
    through: v.CalendarDate,
    total: v.Amount,
    rows: MemberAmounts,
  }),
  /** The day by whose end-of-day cycle the next draws are made good, if any are owed. */
  z.object({ type: z.literal('replenishment-owed'), by: v.CalendarDate.optional() }),
  z.object({
    type: z.literal('requirements-revised'),
    ...f.basis,
    waterfall: v.Waterfall,
    /** The cooling-off period that is running, and whether its limits rise too. */
    during: z.int().optional(),
    raisesLimits: z.boolean(),
    rows: z.array(z.object({ ...f.owner, fund: v.Amount, maxAssessment: v.Amount })),
  }),
  z.object({
    type: z.literal('withdrawn'),
    ...f.basis,
    ...f.owner,
    waterfall: v.Waterfall,
    /** It still answers for the defaults of this period and earlier ones; 0 for none. */
    lastPeriod: z.int(),
    /** That period's last day as it now stands, if it is running. */
    liableThrough: v.CalendarDate.optional(),
    /** The most that the running period can still cost it. */
    stillOwes: v.Amount,
    releaseFrom: v.CalendarDate,
  }),
  z.object({
    type: z.literal('deposits-released'),
    waterfalls: z.array(v.Waterfall),
    rows: MemberAmounts,
  }),
  f.Rejected,
]);
export type WaterfallEvent = z.output<typeof WaterfallEvent>;
