import * as z from 'zod';
import * as v from '../values';
import { dated, Dollars, Due, owner } from './fields';

const audience = {
  owner: owner.optional(),
  counterparty: v.MemberId.optional().describe('A second member that may see it.'),
};

/** One party's part in a happening, such as its bid or its replenishment. */
export const HappeningDetail = z.object({
  text: z.string(),
  party: z.string().optional(),
  amount: Dollars.optional(),
  ...audience,
});
export type HappeningDetail = z.output<typeof HappeningDetail>;

export const Happening = z.object({
  kind: z.enum([
    ...([
      'default',
      'cooling-off',
      'loss',
      'collateral',
      'pools',
      'charge',
      'missed-payment',
    ] as const),
    ...(['auction', 'sale', 'offset', 'transfer', 'porting', 'rank', 'reserves'] as const),
    ...(['replenishment', 'pass-on', 'requirements', 'withdrawal'] as const),
    ...(['window', 'tear-up', 'recovery', 'close-out', 'positions-open', 'note'] as const),
  ]),
  text: z.string().describe('A whole sentence.'),
  default: v.MemberId.optional(),
  waterfall: v.Waterfall.optional(),
  layer: v.Layer.optional(),
  unsold: z.boolean().optional().describe('An auction or a sale was refused, or drew no bid.'),
  amount: Dollars.optional(),
  due: Due.optional(),
  clause: z.string().optional(),
  readings: z.array(z.string()).optional(),
  ...audience,
  details: z.array(HappeningDetail).optional(),
});
export type Happening = z.output<typeof Happening>;

export const ReportCycle = z.object({
  ...dated,
  session: v.Session,
  happenings: z.array(Happening),
  balances: z
    .array(z.object({ default: v.MemberId, waterfall: v.Waterfall, loss: Dollars, short: Dollars }))
    .describe(
      "After the cycle: each default's loss beyond its collateral, and what is not yet met.",
    ),
});
export type ReportCycle = z.output<typeof ReportCycle>;

const span = { firstDay: v.CalendarDate, lastDay: v.CalendarDate };

export const ReportPeriod = z.object({
  waterfall: v.Waterfall,
  period: z.int(),
  ...span,
  defaults: z.array(v.MemberId),
});
export type ReportPeriod = z.output<typeof ReportPeriod>;

export const ReportWindow = z.object({
  waterfall: v.Waterfall,
  period: z.int(),
  ...span,
  days: z.int(),
  closedInCycle: z.int().optional(),
});
export type ReportWindow = z.output<typeof ReportWindow>;
