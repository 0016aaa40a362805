// A scenario's events are called instructions in the code, apart from the services' own events.
import * as z from 'zod';
import * as v from '../values';

const waterfall = v.Waterfall.default('base');

export const DefaultInstruction = z
  .object({
    type: z.literal('default'),
    member: v.MemberId,
    customers: z.array(v.AccountId).default([]).describe('Its customer accounts in default.'),
    pendingClasses: z
      .array(v.ProductClass)
      .optional()
      .describe('Product classes whose funds are reserved until a `finalize` (802.B.4).'),
  })
  .describe('Declares a default (802.A).');

export const LossInstruction = z
  .object({
    type: z.literal('loss'),
    account: v.AccountId,
    amount: v.Amount,
    productClass: v.ProductClass.optional().describe(
      "Default: the account's. `all` apportions it.",
    ),
  })
  .describe('A cost of managing an account in default (802.A.2).');

export const ProceedsInstruction = z
  .object({
    type: z.literal('proceeds'),
    default: v.MemberId,
    waterfall,
    source: z.enum(['partial-payment', 'cross-margin', 'membership', 'other']).default('other'),
    amount: v.Amount,
  })
  .describe("Adds to the defaulter's own collateral (802.A.2, 802.A.5).");

export const CustomerSurplusInstruction = z
  .object({ type: z.literal('customer-surplus'), from: v.AccountId, to: v.AccountId })
  .describe("Applies customers' IRS surplus to the same class's Base loss (8G802.A.2).");

export const MissedPayInstruction = z
  .object({
    type: z.literal('missed-pay'),
    member: v.MemberId,
    waterfall,
    amount: v.Amount.optional().describe('What it leaves unpaid. Default: all its pays.'),
  })
  .describe('A survivor misses its pay in a haircut cycle, and is in default (802.B.7(b)(iii)).');

export const FinalizeInstruction = z
  .object({ type: z.literal('finalize'), default: v.MemberId, productClass: v.ProductClass })
  .describe("Makes a pending class's loss final, and trues up the draws (802.D.2).");

export const UseReservesInstruction = z
  .object({ type: z.literal('use-reserves'), default: v.MemberId })
  .describe('Applies the funds reserved for pending classes, to avoid insolvency (802.C).');

export const RecoveryInstruction = z
  .object({ type: z.literal('recovery'), default: v.MemberId, waterfall, amount: v.Amount })
  .describe("Net money from the defaulter's estate (802.E).");
