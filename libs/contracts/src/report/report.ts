import * as z from 'zod';
import * as v from '../values';
import { Dollars, owner } from './fields';
import * as rows from './rows';
import { ReportCycle, ReportPeriod, ReportWindow } from './timeline';

export const ReportOutcome = z.object({
  sentence: z.string(),
  loss: Dollars.describe("What the defaulters' own collateral left to others."),
  reached: v.Layer.optional().describe("The last layer of others' money that bears a net charge."),
  recovered: Dollars,
});
export type ReportOutcome = z.output<typeof ReportOutcome>;

export const ReportRules = z.object({
  rulebook: z.string().describe('A date, or `2014-proposal`.'),
  overrides: z.array(z.object({ name: z.string(), value: z.string(), inForce: z.string() })),
  switches: z.array(z.string()).describe('Those that are on.'),
});
export type ReportRules = z.output<typeof ReportRules>;

export const ReportReading = z.object({
  id: z.string(),
  clause: z.string(),
  text: z.string(),
  switch: z.string().optional().describe('The switch that changes it.'),
});
export type ReportReading = z.output<typeof ReportReading>;

export const ReportInput = z.object({
  hash: z.string().describe("Of the scenario as read: rows' order and files' formats don't count."),
  members: z.int(),
  accounts: z.int(),
  contracts: z.int(),
  positions: z.int(),
  notes: z.array(z.string()).describe('What the reader did that a user should know.'),
  owner,
});
export type ReportInput = z.output<typeof ReportInput>;

/** What `visibleTo` leaves of a report for one member is a report too. */
export const Report = z.object({
  name: z.string().optional(),
  outcome: ReportOutcome,
  uncovered: Dollars,
  rules: ReportRules,
  input: ReportInput.optional(),
  version: z.string().describe('Of the program.'),
  defaults: z.array(rows.ReportDefault),
  layers: z.array(rows.ReportLayer),
  coolingOffPeriods: z.array(ReportPeriod),
  haircutWindows: z.array(ReportWindow),
  members: z.array(rows.ReportMember),
  parties: z.array(rows.ReportParty),
  timeline: z.array(ReportCycle),
  readings: z.array(ReportReading),
  charges: z.array(rows.ReportPayment),
  recoveries: z.array(rows.ReportPayment),
  tearUps: z.array(rows.ReportTearUp),
  closeOutValues: z.array(rows.ReportCloseOutValue),
});
export type Report = z.output<typeof Report>;
