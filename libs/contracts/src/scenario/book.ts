import * as z from 'zod';
import { BASE_PRODUCT_CLASS } from '../names';
import * as v from '../values';
import { SwapMarket, SwapTerms } from './swaps';

export const Member = z.object({
  id: v.Id,
  name: z.string().optional(),
  kind: z
    .enum(['clearing-member', 'participating-exchange', 'partner-clearing-house'])
    .default('clearing-member')
    .describe('The last two default and deposit like a member, but are not assessed (802.B).'),
  baseFund: v.Amount.default(0n).describe('Its required Base Guaranty Fund deposit.'),
  baseFundByClass: z
    .record(v.Id, v.Amount)
    .optional()
    .describe('The parts of baseFund that are for alternate product classes (802.A.4).'),
  irsFund: v.Amount.default(0n).describe('Its required IRS Guaranty Fund deposit.'),
  irsMaxAssessment: v.Amount.default(0n).describe('Its maximum IRS assessment (8G07).'),
  irsCurrencies: z
    .array(v.Currency)
    .optional()
    .describe('The currencies in which it has IRS positions. Default: all.'),
  baseExcessDeposit: v.Amount.default(0n).describe('Held above baseFund. Pays only its own loss.'),
  irsExcessDeposit: v.Amount.default(0n).describe('Held above irsFund. Pays only its own loss.'),
  otherAssets: v.Amount.default(0n).describe('Its other assets at the clearing house (802.A.2).'),
  affiliateGuarantee: v.Amount.default(0n).describe('Counts with its other assets (8G07.1).'),
  liquidity: v.Amount.optional().describe('The most that it can pay in assessments, in all.'),
  carries: z
    .record(v.MemberId, v.Share)
    .optional()
    .describe('Members whose positions it carries, with their share of its Base assessments.'),
});
export type Member = z.output<typeof Member>;

export const AccountClass = z.enum(['house', 'futures-customer', 'swaps-customer']);
export type AccountClass = z.output<typeof AccountClass>;

export const Account = z.object({
  id: v.Id,
  member: v.MemberId,
  class: AccountClass.default('house'),
  waterfall: v.Waterfall.default('base'),
  performanceBond: v.Amount.default(0n).describe('Its performance bond requirement.'),
  excessBond: v.Amount.optional().describe('Collateral held above the requirement.'),
  productClass: v.ProductClass.optional().describe(
    'The class that its bond is for. Default: base.',
  ),
  customer: v.Id.optional().describe("Links one customer's Base and IRS accounts."),
});
export type Account = z.output<typeof Account>;

export const Contract = z.object({
  id: v.Id,
  product: v.Id.describe('Default: the id.'),
  multiplier: v.Factor.describe('Money per point of the price. 1 for a swap.'),
  price: v.Price.describe('The last settlement price. 0 for a swap, which the curve values.'),
  waterfall: v.Waterfall.default('base'),
  currency: v.Currency.default('USD'),
  productClass: v.ProductClass.default(BASE_PRODUCT_CLASS),
  swap: SwapTerms.optional(),
});
export type Contract = z.output<typeof Contract>;

export const Position = z.object({
  account: v.AccountId,
  contract: v.ContractId,
  quantity: v.Quantity,
});
export type Position = z.output<typeof Position>;

/** One contract's positions: ascending indexes into the accounts, and quantities that are not 0. */
export const Holdings = z.object({ accounts: z.array(z.int()), quantities: z.array(z.int()) });
export type Holdings = z.output<typeof Holdings>;

/** Dollars per unit of each other currency. */
export const Rates = z.record(v.Currency, v.Factor);
export type Rates = z.output<typeof Rates>;

/**
 * The clearing house before the first cycle. It never changes, and is shared by reference. Its
 * tables are in code-point order of id, so a lower index wins a tie.
 */
export const Book = z.object({
  members: z.array(Member),
  accounts: z.array(Account),
  contracts: z.array(Contract),
  /** One for each contract. */
  holdings: z.array(Holdings),
  rates: Rates,
  swapMarket: SwapMarket.optional(),
});
export type Book = z.output<typeof Book>;
