import * as z from 'zod';
import * as v from '../values';
import { decidedBy } from './committee-instructions';

export const AuctionInstruction = z
  .object({
    type: z.literal('auction'),
    accounts: z.array(v.AccountId).min(1),
    bids: z.record(v.PartyId, v.SignedAmount).describe('The premium that each bidder wants.'),
    share: v.Share.optional().describe('The lot is this share of what is still open.'),
    currency: v.Currency.optional().describe('The lot is the positions in this currency.'),
    performanceBond: v.Amount.optional().describe("The lot's bond, for the Bid Ratio."),
    invited: z.array(v.AccountId).optional().describe('Customers that may bid.'),
    mandatory: z.array(v.MemberId).optional().describe('Base members that must bid (Rule 914).'),
    winner: v.PartyId.optional().describe('Default: the lowest premium.'),
    by: decidedBy,
  })
  .describe('One sealed auction (802.B.6, 8G14).');

export const SaleInstruction = z
  .object({
    type: z.literal('sale'),
    account: v.AccountId,
    contract: v.ContractId,
    quantity: v.Count.optional().describe('How many contracts to close. Default: all.'),
    price: v.Price,
    buyer: v.AccountId.describe('The account that takes them over.'),
    ownPrice: z.boolean().optional().describe("Keeps a customer's sale out of the day's average."),
    by: decidedBy,
  })
  .describe('Liquidates a position in the open market (802.B.6).');

export const OffsetInstruction = z
  .object({
    type: z.literal('offset'),
    default: v.MemberId,
    waterfall: v.Waterfall.default('base'),
    by: decidedBy,
  })
  .describe("Offsets the defaulter's longs against its shorts, by book entry (802.B.6).");

export const PortInstruction = z
  .object({
    type: z.literal('port'),
    accounts: z.array(v.AccountId).min(1),
    to: v.MemberId,
    by: decidedBy,
  })
  .describe("Moves a defaulter's customers, with their bonds, to another member (802.G).");

const rank = { default: v.MemberId, member: v.MemberId, amount: v.Amount, by: decidedBy };

export const SubordinateInstruction = z
  .object({ type: z.literal('subordinate'), ...rank })
  .describe('Puts part of an IRS deposit first in line (8G802.B.1.ii).');

export const SeniorizeInstruction = z
  .object({ type: z.literal('seniorize'), ...rank })
  .describe('Puts part of an IRS deposit last in line (8G802.B.1.ii).');

export const HedgeInstruction = z
  .object({
    type: z.literal('hedge'),
    default: v.MemberId,
    shortfalls: z.record(v.Currency, v.Amount).describe('Stressed exposure above the bond.'),
    trades: z.array(
      z.object({
        currency: v.Currency,
        performanceBond: v.Amount,
        notional: v.Amount,
        awards: z.record(v.MemberId, v.Amount).default({}),
      }),
    ),
    by: decidedBy,
  })
  .describe('All the IRS hedges requested (8G802.B.1.ii, 17-166).');
