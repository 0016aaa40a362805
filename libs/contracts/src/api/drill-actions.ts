import * as z from 'zod';
import { TearUpInstruction } from '../scenario/committee-instructions';
import { Instruction } from '../scenario/scenario';
import * as v from '../values';
import { Label } from './fields';

const A_WEEK = 7 * 24 * 3600;
const MOST_IDS = 10_000;

const Written = z.string().max(60).describe('As a scenario spells it: 12.5m, -37.63, 25%.');
const ids = z.array(Label).max(MOST_IDS);
const waterfall = v.Waterfall.default('base');
const lot = z.int().min(1);
const cycle = z
  .int()
  .min(1)
  .optional()
  .describe('The cycle that it is meant for. If that has settled, the action is late.');

const operatorActions = [
  z
    .strictObject({
      type: z.literal('open-cycle'),
      cycle,
      script: z.int().min(1).optional().describe("Starts from this cycle of the drill's script."),
      date: Written.optional(),
      session: v.Session.optional(),
      time: Written.optional(),
      prices: z.record(Label, Written).optional(),
    })
    .describe('Opens the next cycle as a draft, or changes its date and prices.'),
  z.strictObject({
    type: z.literal('declare-default'),
    cycle,
    member: Label,
    customers: ids.default([]),
  }),
  z.strictObject({
    type: z.literal('put-up-lot'),
    cycle,
    accounts: ids.min(1),
    share: Written.optional(),
    currency: v.Currency.optional(),
    performanceBond: Written.optional().describe(
      "The lot's bond, for the Bid Ratio. Default: its part of the accounts'.",
    ),
    mandatory: ids.min(1).optional(),
    seconds: z.int().min(1).max(A_WEEK).describe("Until the deadline, by the server's clock."),
  }),
  z
    .strictObject({
      type: z.literal('close-lot'),
      cycle,
      lot,
      standIns: z
        .enum(['absent', 'silent', 'none'])
        .default('absent')
        .describe(
          'Scripted bids for members that never joined, for all that made no bid, or none.',
        ),
    })
    .describe('Ends the bidding, and opens the bids.'),
  z
    .strictObject({ type: z.literal('award-lot'), cycle, lot, winner: Label })
    .describe('Gives a closed lot to another bidder than the lowest.'),
  z.strictObject({ type: z.literal('withdraw-lot'), cycle, lot }),
  z
    .strictObject({ type: z.literal('add-event'), cycle, event: Instruction })
    .describe('Any event of a scenario but an auction, with amounts such as "1250000.00".'),
  z.strictObject({ type: z.literal('settle-cycle'), cycle }),
  z.strictObject({ type: z.literal('end-drill'), cycle }),
] as const;

const committeeActions = [
  z.strictObject({ type: z.literal('liquidation-limit'), cycle, waterfall, amount: Written }),
  z.strictObject({ type: z.literal('haircut-days'), cycle, waterfall, days: v.Count }),
  z.strictObject({
    type: z.literal('tear-up'),
    cycle,
    waterfall,
    method: TearUpInstruction.shape.method,
    products: ids.min(1).optional(),
    share: Written.optional(),
  }),
] as const;

const memberActions = [
  z.strictObject({ type: z.literal('join'), cycle }).describe('No scripted bidder stands in now.'),
  z
    .strictObject({ type: z.literal('bid'), cycle, lot, premium: Written })
    .describe("Replaces the member's earlier bid for the lot."),
  z.strictObject({ type: z.literal('withdraw-bid'), cycle, lot }),
  z.strictObject({ type: z.literal('contribution'), cycle, waterfall, amount: Written }),
  z.strictObject({
    type: z.literal('voluntary-tear-up'),
    cycle,
    account: Label,
    contract: Label,
    quantity: Written.optional(),
    consent: z.boolean().default(false).describe("The customer's, for a customer's account."),
  }),
] as const;

export const DrillAction = z
  .discriminatedUnion('type', [
    ...operatorActions,
    ...committeeActions,
    ...memberActions,
    z
      .strictObject({
        type: z.literal('withdraw-instruction'),
        cycle,
        instruction: z.string().max(1000),
      })
      .describe('Takes an instruction out of the draft, by its id.'),
  ])
  .meta({ id: 'DrillAction' });
export type DrillAction = z.output<typeof DrillAction>;
export type DrillActionOf<T extends DrillAction['type']> = Extract<DrillAction, { type: T }>;
