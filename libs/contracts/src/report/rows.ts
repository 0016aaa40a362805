import * as z from 'zod';
import { DepositRank } from '../services/facts';
import { ClosedOut, CloseOutCause } from '../services/settlement';
import * as v from '../values';
import { dated, Dollars, Due, explained, owner } from './fields';

export const ReportPayment = z
  .object({
    default: v.MemberId,
    waterfall: v.Waterfall,
    layer: v.Layer,
    party: z.string(),
    amount: Dollars,
    owner: owner.optional(),
    ...dated,
    ...explained,
    rank: DepositRank.optional(),
    due: Due.optional().describe('When an assessment is paid, or a deposit replenished. Eastern.'),
  })
  .describe('A charge or a recovery. A payback is a negative charge.');
export type ReportPayment = z.output<typeof ReportPayment>;

export const ReportTearUp = z.object({
  account: v.AccountId,
  contract: v.ContractId,
  quantity: v.Quantity.describe('The signed quantity that ended.'),
  owner,
  ...dated,
  ...explained,
});
export type ReportTearUp = z.output<typeof ReportTearUp>;

export const ReportDefault = z.object({
  member: v.MemberId,
  name: z.string().optional(),
  waterfall: v.Waterfall,
  ...dated,
  cause: z.enum(['declared', 'missed-assessment', 'missed-pay']),
  period: z.int().describe('Its cooling-off period.'),
  loss: Dollars.describe("What the defaulter's own collateral left to others."),
  reached: v.Layer.optional().describe("The last layer of others' money that bears a net charge."),
  uncovered: Dollars,
  recovered: Dollars,
  toEstate: Dollars.describe('Recoveries and gains on which nobody had a claim.'),
  positionsOpen: z.boolean(),
  own: z
    .object({
      owner,
      accounts: z.int().describe('How many of its accounts are in default.'),
      netLoss: Dollars.describe('Of those accounts, before any collateral. A gain is negative.'),
    })
    .optional(),
});
export type ReportDefault = z.output<typeof ReportDefault>;

export const ReportLayer = z.object({
  default: v.MemberId,
  waterfall: v.Waterfall,
  layer: v.Layer,
  used: Dollars.describe('Net of paybacks.'),
  available: Dollars.optional().describe('What the default could draw on, where that has a limit.'),
  recovered: Dollars,
  owner: owner.optional(),
});
export type ReportLayer = z.output<typeof ReportLayer>;

const net = { charged: Dollars, recovered: Dollars, net: Dollars };

export const ReportParty = z.object({
  party: z.string(),
  kind: z.enum(['clearing-house', 'member', 'house-account', 'customer']),
  ...net,
  owner: owner.optional(),
});
export type ReportParty = z.output<typeof ReportParty>;

export const ReportMember = z
  .object({
    member: v.MemberId,
    name: z.string().optional(),
    inDefault: z.boolean(),
    baseFund: Dollars,
    irsFund: Dollars,
    ...net,
    house: Dollars.describe('The part of `net` that is its own money.'),
    customers: Dollars.describe("The part of `net` that is its customers' money."),
    layers: z.array(z.object({ layer: v.Layer, ...net })),
    positionsTornUp: z.int(),
    owner,
  })
  .describe("A member's totals, with those of its accounts.");
export type ReportMember = z.output<typeof ReportMember>;

export const ReportCloseOutValue = z.object({
  party: z.string(),
  nettingSet: ClosedOut.shape.rows.element.shape.nettingSet,
  cause: CloseOutCause,
  variation: Dollars,
  extinguished: Dollars,
  bonds: Dollars,
  deposit: Dollars,
  value: Dollars.describe('CME owes a positive value.'),
  owner,
  ...dated,
  ...explained,
});
export type ReportCloseOutValue = z.output<typeof ReportCloseOutValue>;
