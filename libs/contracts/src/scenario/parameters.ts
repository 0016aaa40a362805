import * as z from 'zod';
import { Amount, ClockTime, Count, Ratio, Share } from '../values';

const Haircuts = z.enum(['none', 'final-cycle', 'windows']);

/** Every figure and choice of a rulebook. Their values, dates and sources are in `rulebook`. */
export const Parameters = z.object({
  baseContribution: Amount,
  baseAssessmentCap: Ratio,
  basePeriodAssessmentCap: Ratio,
  baseCoolingOffDays: Count,
  baseHaircuts: Haircuts,
  baseRecoveryOrder: z.enum(['members-together', 'ranked']),
  baseTranches: z.boolean(),
  trancheShare: Share,
  baseMandatoryBidders: z.boolean(),
  baseTerminationEvents: z.boolean(),
  baseBankruptcyClosesIrs: z.boolean(),
  haircutDays: Count.min(1).meta({ kind: 'count' }),
  maxHaircutDays: Count.min(1).meta({ kind: 'count' }),
  irsContribution: Amount,
  irsCoolingOffDays: Count,
  irsHaircuts: Haircuts,
  irsCustomersPooled: z.boolean(),
  irsMandatoryBids: z.boolean(),
  irsBidRatio: Ratio,
  irsSubordinationRate: Ratio,
  irsSeniorizationRate: Ratio,
  hedgeSeniorization: z.boolean(),
  hedgeSeniorizationRate: Ratio,
  irsMinimumDeposit: Amount,
  irsAverageDays: Count.min(1).meta({ kind: 'count' }),
  irsBondWeight: Ratio,
  irsRecalculationTrigger: Ratio,
  irsBusinessChangeTrigger: Ratio,
  irsMethodologyTrigger: Ratio,
  irsDepositDays: Count,
  irsMethodologyDays: Count,
  fedwireOpens: ClockTime,
  fedwireCloses: ClockTime,
  withdrawalNoticeDays: Count,
  releaseDays: Count,
  exchangeDefaultDays: Count,
  closeOutDays: Count,
});
export type Parameters = z.output<typeof Parameters>;

const off = z.boolean().default(false);

/** Each switch replaces one of our readings by another that the text allows. */
export const Switches = z.object({
  reuseReplenishedDeposits: off,
  replenishmentOutsideCap: off,
  repayHaircutsFirst: off,
  allOrNothingContributions: off,
  repeatHaircutWindows: off,
  haircutsOnlyForVariation: off,
});
export type Switches = z.output<typeof Switches>;

/** The rules of one run, resolved once so that no service looks anything up. */
export const Rules = z.object({
  /** A date, or `2014-proposal`. */
  rulebook: z.string(),
  parameters: Parameters,
  /** The parameters that the scenario overrides. */
  overridden: z.array(z.string()),
  readings: Switches,
});
export type Rules = z.output<typeof Rules>;
