import * as z from 'zod';
import * as v from '../values';
import { Book, Rates } from './book';
import * as committee from './committee-instructions';
import * as defaults from './default-instructions';
import * as liquidation from './liquidation-instructions';
import * as membership from './membership-instructions';
import { Rules } from './parameters';
import { CurveQuotes, Fixings } from './swaps';

export const Instruction = z.discriminatedUnion('type', [
  defaults.DefaultInstruction,
  defaults.LossInstruction,
  defaults.ProceedsInstruction,
  defaults.CustomerSurplusInstruction,
  defaults.MissedPayInstruction,
  defaults.FinalizeInstruction,
  defaults.UseReservesInstruction,
  defaults.RecoveryInstruction,
  liquidation.AuctionInstruction,
  liquidation.SaleInstruction,
  liquidation.OffsetInstruction,
  liquidation.PortInstruction,
  liquidation.SubordinateInstruction,
  liquidation.SeniorizeInstruction,
  liquidation.HedgeInstruction,
  committee.LiquidationLimitInstruction,
  committee.ContributionInstruction,
  committee.HaircutDaysInstruction,
  committee.TearUpInstruction,
  committee.VoluntaryTearUpInstruction,
  committee.ForecastInstruction,
  committee.WindDownInstruction,
  committee.BankruptcyInstruction,
  membership.RequirementsInstruction,
  membership.WithdrawalInstruction,
  membership.PastDueNoticeInstruction,
  membership.CloseOutInstruction,
]);
export type Instruction = z.output<typeof Instruction>;
export type InstructionOf<T extends Instruction['type']> = Extract<Instruction, { type: T }>;

/** What moves in a cycle. Whatever is left out keeps its last value. */
export const Market = z.object({
  prices: z.record(v.ContractId, v.Price).default({}),
  variation: z
    .record(v.AccountId, v.SignedAmount)
    .default({})
    .describe('Gains and losses in dollars, stated directly and added to the marks.'),
  rates: Rates.optional(),
  curve: CurveQuotes.optional(),
  fixings: Fixings.optional(),
});
export type Market = z.output<typeof Market>;

export const Cycle = z.object({
  date: v.CalendarDate,
  session: v.Session.default('end-of-day'),
  time: v.ClockTime.optional().describe('When calls go out. Default: 12:00 intraday, else 17:00.'),
  ...Market.shape,
  events: z.array(Instruction).default([]),
});
export type Cycle = z.output<typeof Cycle>;

/** All that a run needs before its first cycle. */
export const Setup = z.object({
  name: z.string().optional(),
  rules: Rules,
  book: Book,
  /** What the reader did with the input that a user should know, such as a day with no price. */
  inputNotes: z.array(z.string()).optional(),
});
export type Setup = z.output<typeof Setup>;

/** A scenario once read and checked: every id is known, and every book nets to zero. */
export const Scenario = Setup.extend({ cycles: z.array(Cycle) });
export type Scenario = z.output<typeof Scenario>;
