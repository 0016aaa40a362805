// What more than one service says or is told.
import * as z from 'zod';
import { Position } from '../scenario/book';
import * as v from '../values';

/** The cycle in which a command is decided. Cycles count from 1. */
export const When = z.object({
  cycle: z.int(),
  date: v.CalendarDate,
  session: v.Session,
  time: v.ClockTime,
});
export type When = z.output<typeof When>;

/** Each (member, waterfall) is managed as a default of its own. */
export const DefaultId = z.object({ default: v.MemberId, waterfall: v.Waterfall });
export type DefaultId = z.output<typeof DefaultId>;

/** An instruction's index among its cycle's events, by which a rejection points to it. */
export const at = { at: z.int() };
export type Placed<T> = T & { at: number };

/** See `visibleTo`. */
export const owner = { owner: v.MemberId };

/** The clause behind an event, and the ids of our readings that it rests on. */
export const basis = { clause: z.string(), readings: z.array(z.string()) };

const Amounts = z.record(z.string(), v.SignedAmount);

/** A figure's arithmetic: a template's id and named values, put into words only at the edge. */
export const Working = z.object({
  template: z.string(),
  amounts: Amounts,
  facts: z.record(z.string(), z.string()).optional(),
});
export type Working = z.output<typeof Working>;

export const PaymentRow = z.object({
  party: z.string(),
  /** Left out only for the CME contribution, which is public. */
  owner: v.MemberId.optional(),
  amount: v.SignedAmount,
  /** The values of the working that are this party's own. */
  amounts: Amounts.optional(),
});
export type PaymentRow = z.output<typeof PaymentRow>;

export const Payments = DefaultId.extend({
  layer: v.Layer,
  total: v.SignedAmount,
  rows: z.array(PaymentRow),
});
export type Payments = z.output<typeof Payments>;

export const DepositRank = z.enum(['subordinated', 'unranked', 'seniorized']);
export type DepositRank = z.output<typeof DepositRank>;

/** One layer's charges for one default. A payback is a negative charge. */
export const Charged = Payments.extend({
  type: z.literal('charged'),
  ...basis,
  working: Working,
  /** The group of IRS deposits. */
  rank: DepositRank.optional(),
  /** When an assessment must be paid, or a deposit replenished. */
  due: z.object({ date: v.CalendarDate, time: v.ClockTime }).optional(),
});
export type Charged = z.output<typeof Charged>;

/** What a default is still short. The last one of a run is what stays uncovered. */
export const Shortfall = DefaultId.extend({
  type: z.literal('shortfall'),
  amount: v.Amount,
  /** The part that is variation or a permitted liquidation payment, not a cost. */
  ofVariation: v.Amount,
});
export type Shortfall = z.output<typeof Shortfall>;

export const OwnedPosition = Position.extend(owner);
export type OwnedPosition = z.output<typeof OwnedPosition>;

/** A position with its value per unit in its own currency, and that currency's rate. */
export const ValuedPosition = Position.extend({ value: v.SignedAmount, rate: v.Factor });
export type ValuedPosition = z.output<typeof ValuedPosition>;

export const Declared = DefaultId.extend({
  type: z.literal('declared'),
  ...basis,
  cause: z.enum(['declared', 'missed-assessment', 'missed-pay']),
  cycle: z.int(),
  /** False when a later declaration only adds customers. */
  first: z.boolean(),
  /** The accounts that this puts in default, with their indexes in the book. */
  accounts: z.array(z.object({ account: v.AccountId, index: z.int(), ...owner })),
  pendingClasses: z.array(z.string()),
});
export type Declared = z.output<typeof Declared>;

export const Ported = z.object({
  type: z.literal('ported'),
  ...basis,
  accounts: z.array(
    z.object({
      account: v.AccountId,
      index: z.int(),
      /** The member that it goes to, and the one that it leaves. */
      ...owner,
      counterparty: v.MemberId,
      /** What goes with it. An account in default leaves behind what its pool has used. */
      performanceBond: v.Amount,
      excessBond: v.Amount,
    }),
  ),
});
export type Ported = z.output<typeof Ported>;

/** A member failed to pay an assessment or a pay, and so is in default. */
export const PaymentMissed = z.object({
  type: z.literal('payment-missed'),
  ...owner,
  cause: z.enum(['missed-assessment', 'missed-pay']),
  waterfall: v.Waterfall,
  called: v.Amount,
  unpaid: v.Amount,
});
export type PaymentMissed = z.output<typeof PaymentMissed>;

/** Something for the report that moves no money, such as an ignored bid. */
export const Noted = z.object({
  type: z.literal('noted'),
  clause: z.string(),
  text: z.string(),
  owner: v.MemberId.optional(),
});
export type Noted = z.output<typeof Noted>;

/** The rules forbid an instruction. It is a command's only event, and changes nothing. */
export const Rejected = z.object({
  type: z.literal('rejected'),
  ...owner,
  /** Left out when the cycle as a whole is at fault. */
  at: z.int().optional(),
  clause: z.string(),
  text: z.string(),
});
export type Rejected = z.output<typeof Rejected>;

// A notice tells a service a fact that another decided. It is its own event in the journal.

export const NoteDefaults = z.object({
  type: z.literal('note-defaults'),
  defaults: z.array(Declared),
});
export const NotePorting = z.object({ type: z.literal('note-porting'), ported: Ported });
export const NoteCharges = z.object({
  type: z.literal('note-charges'),
  charges: z.array(Payments),
});
export const NoteRecoveries = z.object({
  type: z.literal('note-recoveries'),
  recoveries: z.array(Payments),
});
