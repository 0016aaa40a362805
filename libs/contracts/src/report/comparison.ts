import * as z from 'zod';
import * as v from '../values';
import { dated, Dollars, owner } from './fields';
import { ReportOutcome, ReportRules } from './report';

const gap = {
  ...dated,
  baseline: Dollars.describe('What it has borne in the baseline, as that cycle closes.'),
  borne: Dollars.describe('The same in this run.'),
  change: Dollars,
};

export const ComparedGaps = z
  .object({
    layers: z.array(z.object({ layer: v.Layer, ...gap })),
    parties: z.array(z.object({ party: z.string(), ...gap, owner: owner.optional() })),
  })
  .describe('Where each is furthest from the baseline, if that is further than it ends.');
export type ComparedGaps = z.output<typeof ComparedGaps>;

export const ComparedRun = z.object({
  label: z.string(),
  description: z.string().optional(),
  name: z.string().optional().describe("The scenario's."),
  hash: z.string().optional().describe("The `input.hash` of the run's report."),
  rules: ReportRules,
  rejected: z.string().optional().describe('Why the scenario cannot run under these rules.'),
  result: z
    .object({
      outcome: ReportOutcome,
      layers: z.array(z.object({ layer: v.Layer, used: Dollars })),
      uncovered: Dollars,
      positionsTornUp: z.int(),
      differs: z
        .boolean()
        .describe("Whether any charge, recovery or tear-up, in any cycle, is not the baseline's."),
      differsFromCycle: z.int().optional().describe('The first cycle in which one is not.'),
      totalsDiffer: z.boolean().describe('Whether they still differ when all cycles are added up.'),
      gaps: ComparedGaps.optional(),
    })
    .optional(),
});
export type ComparedRun = z.output<typeof ComparedRun>;

/** One for each run, and null where that run was rejected. */
const perRun = z.array(Dollars.nullable());

export const ComparedParty = z.object({
  party: z.string().describe('A member, with its accounts, or `CME`.'),
  name: z.string().optional(),
  net: perRun.describe('What it pays, net of recoveries.'),
  change: perRun.describe('What it pays more than in the baseline.'),
  owner: owner.optional(),
});
export type ComparedParty = z.output<typeof ComparedParty>;

/** For the operator: its totals are not withheld from members. */
export const Comparison = z.object({
  baseline: z.int().optional().describe('The index of the first run that was not rejected.'),
  runs: z.array(ComparedRun),
  parties: z.array(ComparedParty),
});
export type Comparison = z.output<typeof Comparison>;
