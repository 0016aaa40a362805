import * as z from 'zod';
import { Book } from '../scenario/book';
import { LiquidationLimitInstruction } from '../scenario/committee-instructions';
import * as defaults from '../scenario/default-instructions';
import * as liquidation from '../scenario/liquidation-instructions';
import { RequirementsInstruction } from '../scenario/membership-instructions';
import { Rules } from '../scenario/parameters';
import * as v from '../values';
import * as f from './facts';
import { IrsHolder } from './settlement';

const notices = [
  z.object({
    type: z.literal('open'),
    rules: Rules,
    book: Book.pick({ members: true, accounts: true, contracts: true }),
  }),
  z.object({ type: z.literal('note-requirements'), revision: RequirementsInstruction }),
  /** What was in each defaulter's own fund deposit at its default. */
  z.object({
    type: z.literal('note-deposits'),
    deposits: z.array(f.DefaultId.extend({ amount: v.Amount })),
  }),
  /** Rule 818 has paid out the bonds of one member, or of everyone, in these waterfalls. */
  z.object({
    type: z.literal('note-close-out'),
    waterfalls: z.array(v.Waterfall),
    member: v.MemberId.optional(),
  }),
  z.object({ type: z.literal('note-withdrawal'), member: v.MemberId, waterfall: v.Waterfall }),
  z.object({
    type: z.literal('note-liquidation-limits'),
    cycle: z.int(),
    limits: z.array(LiquidationLimitInstruction),
  }),
] as const;

/** Every default's shortfall without the liquidation and with it. Left out, it is assumed to pass. */
const support = z.object({ before: z.array(v.Amount), after: z.array(v.Amount) }).optional();
const liquidating = { ...f.at, when: f.When, positions: z.array(f.ValuedPosition) };

export const DefaultManagementCommand = z.discriminatedUnion('type', [
  ...notices,
  z.object({
    type: z.literal('declare'),
    when: f.When,
    defaults: z.array(defaults.DefaultInstruction.extend(f.at)),
    missed: z.array(f.PaymentMissed),
  }),
  z.object({
    type: z.literal('determine-losses'),
    when: f.When,
    variation: z.array(
      z.object({ account: v.AccountId, gain: v.SignedAmount, productClass: z.string().optional() }),
    ),
    losses: z.array(defaults.LossInstruction.extend(f.at)),
    proceeds: z.array(defaults.ProceedsInstruction.extend(f.at)),
    /** Among members in default in both waterfalls, the accounts that still hold positions. */
    openAccounts: z.array(v.AccountId),
  }),
  z.object({
    type: z.literal('rank'),
    instructions: z.array(
      z.discriminatedUnion('type', [
        liquidation.SubordinateInstruction.extend(f.at),
        liquidation.SeniorizeInstruction.extend(f.at),
        liquidation.HedgeInstruction.extend(f.at),
      ]),
    ),
  }),
  liquidation.AuctionInstruction.extend({
    ...liquidating,
    irsHolders: z.array(IrsHolder),
    support,
  }),
  liquidation.SaleInstruction.extend({ ...liquidating, support }),
  liquidation.OffsetInstruction.extend(liquidating),
  liquidation.PortInstruction.extend(f.at),
  defaults.CustomerSurplusInstruction.extend(liquidating),
  defaults.FinalizeInstruction.extend(f.at),
  defaults.UseReservesInstruction.extend({ ...f.at, support }),
]);
export type DefaultManagementCommand = z.output<typeof DefaultManagementCommand>;

/** Losses of accounts in default. A gain is negative. */
export const LossesBooked = f.DefaultId.extend({
  type: z.literal('losses-booked'),
  ...f.owner,
  kind: z.enum(['variation', 'cost', 'premium', 'sale', 'missed-payment']),
  rows: z.array(
    z.object({
      /** Left out for a missed payment, which is the house's even if it has no account. */
      account: v.AccountId.optional(),
      productClass: z.string(),
      amount: v.SignedAmount,
    }),
  ),
});
export type LossesBooked = z.output<typeof LossesBooked>;

/** A default's cumulative Loss: what its own collateral leaves to the priority of payments. */
export const LossDetermined = f.DefaultId.extend({
  type: z.literal('loss-determined'),
  loss: v.Amount,
  /** What the house's resources could still pay. */
  collateralLeft: v.Amount,
  /** Its pools' pays in every cycle so far, and its permitted liquidation payments. */
  variationLoss: v.Amount,
  /** Where tranches apply. */
  byClass: z.array(z.object({ productClass: z.string(), amount: v.Amount })),
});
export type LossDetermined = z.output<typeof LossDetermined>;

/** Amounts of IRS deposits that are subordinated or seniorized for one default. */
export const Ranked = z.object({
  type: z.literal('ranked'),
  default: v.MemberId,
  rows: z.array(
    z.object({
      ...f.owner,
      ...f.basis,
      rank: f.DepositRank.exclude(['unranked']),
      amount: v.Amount,
      working: f.Working,
    }),
  ),
});
export type Ranked = z.output<typeof Ranked>;

/** An auction or a sale, and whether the resources could support it. */
export const Liquidated = z.object({
  type: z.literal('liquidated'),
  ...f.basis,
  method: z.enum(['auction', 'sale']),
  waterfall: v.Waterfall,
  defaults: z.array(v.MemberId),
  outcome: z.enum(['accepted', 'refused', 'no-bids']),
  lot: z.array(f.OwnedPosition),
  bids: z.array(
    z.object({ ...f.owner, bidder: z.string(), premium: v.SignedAmount, chosen: z.boolean() }),
  ),
  /** The shortfall that it adds, against what is left of the cycle's liquidation limit. */
  support: z.object({ ...f.owner, added: v.SignedAmount, limit: v.Amount }).optional(),
  /** How much of each account's bond the lot stands for. */
  bonds: z.array(z.object({ ...f.owner, account: v.AccountId, amount: v.Amount })),
});
export type Liquidated = z.output<typeof Liquidated>;

export const PositionsMoved = z.object({
  type: z.literal('positions-moved'),
  method: z.enum(['auction', 'sale', 'offset']),
  ended: z.array(f.OwnedPosition),
  taken: z.array(f.OwnedPosition),
});
export type PositionsMoved = z.output<typeof PositionsMoved>;

/** A customer's fill, kept so that the day's fills get one average price (802.B.6). */
export const CustomerFill = f.DefaultId.extend({
  type: z.literal('customer-fill'),
  ...f.owner,
  date: v.CalendarDate,
  account: v.AccountId,
  contract: v.ContractId,
  quantity: v.Quantity,
  price: v.Price,
  proceeds: v.SignedAmount,
  averagePrice: v.Price,
});
export type CustomerFill = z.output<typeof CustomerFill>;

export const ReservesChanged = z.object({
  type: z.literal('reserves-changed'),
  ...f.basis,
  default: v.MemberId,
  pendingClasses: z.array(z.string()),
  /** 802.C has opened them to the other classes. */
  inUse: z.boolean(),
});
export type ReservesChanged = z.output<typeof ReservesChanged>;

export const DefaultManagementEvent = z.discriminatedUnion('type', [
  ...notices,
  f.Declared,
  LossesBooked,
  f.DefaultId.extend({
    type: z.literal('proceeds-received'),
    ...f.owner,
    source: defaults.ProceedsInstruction.shape.source.unwrap(),
    amount: v.Amount,
  }),
  z.object({
    type: z.literal('customer-surplus-applied'),
    ...f.owner,
    ...f.basis,
    fromPool: z.string(),
    toPool: z.string(),
    amount: v.Amount,
  }),
  f.Charged,
  /** Which pools the house's resources have reached so far. It changes no survivor's charge. */
  f.DefaultId.extend({
    type: z.literal('house-resources-shared'),
    ...f.owner,
    ...f.basis,
    resources: v.Amount,
    rows: z.array(z.object({ pool: z.string(), bond: v.Amount, short: v.Amount, met: v.Amount })),
  }),
  LossDetermined,
  Ranked,
  Liquidated,
  PositionsMoved,
  CustomerFill,
  f.Ported,
  ReservesChanged,
  f.Noted,
  f.Rejected,
]);
export type DefaultManagementEvent = z.output<typeof DefaultManagementEvent>;
