import * as z from 'zod';
import * as v from '../values';

const waterfall = v.Waterfall.default('base');

export const DecidingBody = z.enum([
  'clearing-house',
  'oversight-committee',
  'emergency-financial-committee',
  'irs-default-management-committee',
]);
export type DecidingBody = z.output<typeof DecidingBody>;

export const decidedBy = DecidingBody.optional().describe(
  'Who decides. Default: the body that has the power.',
);

export const LiquidationLimitInstruction = z
  .object({ type: z.literal('liquidation-limit'), waterfall, amount: v.Amount, by: decidedBy })
  .describe('What haircuts may pay toward liquidation in this cycle (802.B.7(b)(ii)).');

export const ContributionInstruction = z
  .object({ type: z.literal('contribution'), waterfall, party: v.PartyId, amount: v.Amount })
  .describe('A voluntary offer, which lapses with the cycle (802.B.7(b)(v)(A)).');

export const HaircutDaysInstruction = z
  .object({ type: z.literal('haircut-days'), waterfall, days: v.Count, by: decidedBy })
  .describe("Sets the haircut window's whole length, from now on (802.B.7(b)(v)(C)).");

export const TearUpInstruction = z
  .object({
    type: z.literal('tear-up'),
    waterfall,
    method: z.enum(['line-by-line', 'products', 'full']).default('line-by-line'),
    products: z.array(v.ProductId).min(1).optional(),
    share: v.Share.optional().describe('Line by line, this share of the positions in default.'),
    by: decidedBy,
  })
  .describe("The committee's order to tear up (802.B.8(b), (c)).");

export const VoluntaryTearUpInstruction = z
  .object({
    type: z.literal('voluntary-tear-up'),
    account: v.AccountId,
    contract: v.ContractId,
    quantity: v.Count.optional().describe('Default: as many as the positions in default meet.'),
    consent: z.boolean().default(false).describe("A customer's account needs its consent."),
  })
  .describe("A survivor gives up a position opposite the defaulter's (802.B.8(a)).");

export const ForecastInstruction = z
  .object({ type: z.literal('forecast'), account: v.AccountId, amount: v.Amount, by: decidedBy })
  .describe('A further loss expected. Past the resources, it ends Base (14-462, 802.B.6).');

export const WindDownInstruction = z
  .object({ type: z.literal('wind-down'), by: decidedBy })
  .describe(
    'CME ends IRS clearing at the close-out value of an intraday cycle (IRS Manual, chapter 9).',
  );

export const BankruptcyInstruction = z
  .object({
    type: z.literal('bankruptcy'),
    waterfall: v.Waterfall.optional().describe('The service that fails. Default: all of CME.'),
  })
  .describe('A Bankruptcy Event: this is the last cycle (802.B.7(b)(v)(E), 818).');
