// Reports are plain JSON. A row with an `owner` is withheld from other members by `visibleTo`.
import * as z from 'zod';
import type { SweptLayer } from '../names';
import * as v from '../values';

const Money = z.string().regex(/^-?\d+\.\d\d$/);
const Estimate = Money.describe('In whole dollars. An estimate, not the figure of one run.');
const Chance = z.number().min(0).max(1);
const owner = z.string();

function byLayer<T extends z.ZodType>(value: T): z.ZodObject<Record<SweptLayer, T>> {
  return z.object({
    'cme-contribution': value,
    'guaranty-fund': value,
    assessment: value,
    'gains-haircut': value,
    uncovered: value,
  });
}

const heading = {
  name: z.string().optional(),
  rulebook: z.string(),
  shocks: z.int(),
  notes: z.array(z.string()),
  input: z
    .object({
      hash: z
        .string()
        .describe('SHA-256 of the rules, book, shocks and options, as they were read.'),
      owner,
    })
    .optional()
    .describe('Withheld from members.'),
};

/** What a member pays as a survivor: `amount` is the sum of the other three. */
const payment = {
  member: v.MemberId,
  amount: Money,
  deposit: Money,
  assessments: Money,
  haircuts: Money.describe('On its house accounts.'),
  owner,
};

/** One trial, by the full rules. */
export const TrialRow = z.object({
  shock: z.string(),
  defaults: z.array(v.MemberId),
  loss: Money.describe("What the defaulters' own collateral leaves."),
  knockOnLoss: Money.describe('The same, of the members in `missedAssessments`.'),
  layers: byLayer(Money).describe('They meet `loss` and `knockOnLoss`.'),
  haircuts: z.object({ houses: Money, customers: Money }),
  missedAssessments: z.array(v.MemberId).describe('The members that then default too.'),
  owner,
});
export type TrialRow = z.output<typeof TrialRow>;

export const SweepReport = z.object({
  trials: z.int(),
  reached: byLayer(z.int()).describe('The trials that charge anything to each layer.'),
  worst: z.array(z.object({ ...payment, shock: z.string(), defaults: z.array(v.MemberId) })),
  kind: z.literal('sweep'),
  ...heading,
  defaultCount: z.int(),
  sets: z.int(),
  byFullRules: z.int().describe('The trials that the screen could not decide.'),
  meanHaircuts: z
    .object({ houses: Estimate, customers: Estimate })
    .describe('The mean of the trials that have haircuts.'),
  worstTrials: z.array(TrialRow),
  statistics: z
    .object({
      members: z
        .array(
          z.object({
            member: v.MemberId,
            trialsPaying: z.int(),
            chanceOfPaying: Chance,
            mean: Estimate,
            percentile99: Money.describe('The top of its bin, or its worst if that is less.'),
            owner,
          }),
        )
        .describe('Over all trials. A member pays nothing in those in which it defaults.'),
      pairMembers: z.array(v.MemberId).describe('The axes of the map, largest deposits first.'),
      pairs: z
        .array(TrialRow.extend({ pair: z.array(v.MemberId) }))
        .describe("Each pair's largest loss. One that never passes the CME contribution has none."),
    })
    .optional(),
});
export type SweepReport = z.output<typeof SweepReport>;

export const Stage = z.enum([
  'fund-reached',
  'fund-exhausted',
  'assessments-exhausted',
  'uncovered',
]);
export type Stage = z.output<typeof Stage>;

/** The smallest multiple of a shock at which some set of `defaultCount` defaulters passes a stage. */
export const FrontierPoint = TrialRow.extend({
  waterfall: v.Waterfall,
  defaultCount: z.int(),
  stage: Stage,
  multiple: z.string().describe('In steps of 0.001.'),
});
export type FrontierPoint = z.output<typeof FrontierPoint>;

export const CoverTwo = z.object({
  waterfall: v.Waterfall,
  covered: z.boolean(),
  margin: Money.describe('resources − loss'),
  resources: Money.describe("The CME contribution and the survivors' deposits."),
  loss: Money,
  shock: z.string(),
  defaults: z.array(v.MemberId),
  owner,
});
export type CoverTwo = z.output<typeof CoverTwo>;

export const ReverseReport = z.object({
  kind: z.literal('reverse'),
  ...heading,
  maxDefaultCount: z.int(),
  upTo: z.number().describe('The largest multiple that was asked for.'),
  searchedTo: z.number().describe('The least of `upTo` and of those in `cutShort`.'),
  cutShort: z
    .array(z.object({ shock: z.string(), upTo: z.number() }))
    .describe('The shocks whose swap curve cannot be built beyond a smaller multiple.'),
  waterfalls: z.array(v.Waterfall),
  coverTwo: z
    .array(CoverTwo)
    .describe('The pair, of all members, and the shock that leave the least margin.'),
  smallest: z
    .array(FrontierPoint.extend({ survivors: z.array(z.object(payment)) }))
    .describe('Over all shocks. A stage with no row is not passed by `searchedTo`.'),
  frontier: z.array(FrontierPoint).describe('For each shock.'),
});
export type ReverseReport = z.output<typeof ReverseReport>;

function interval<T extends z.ZodType>(value: T): z.ZodObject<{ value: T; low: T; high: T }> {
  return z.object({ value, low: value, high: value });
}
const Frequency = interval(Chance).extend({ paths: z.int() });
export type Frequency = z.output<typeof Frequency>;

/** `low` and `high` bound a 95% confidence interval. */
export const PathsReport = z.object({
  kind: z.literal('paths'),
  ...heading,
  defaultCount: z.int(),
  paths: z.int(),
  days: z.int(),
  seed: z.int(),
  reached: byLayer(Frequency),
  missedAssessments: Frequency,
  haircutWindows: Frequency,
  tearUps: Frequency,
  members: z.array(
    z.object({
      member: v.MemberId,
      chanceOfPaying: Frequency,
      mean: interval(Estimate),
      median: interval(Money),
      percentile95: interval(Money),
      percentile99: interval(Money),
      worstAmount: Money,
      worstPath: z.int().optional().describe('Paths count from 1.'),
      owner,
    }),
  ),
});
export type PathsReport = z.output<typeof PathsReport>;

export const JobReport = z.discriminatedUnion('kind', [SweepReport, ReverseReport, PathsReport]);
export type JobReport = z.output<typeof JobReport>;
