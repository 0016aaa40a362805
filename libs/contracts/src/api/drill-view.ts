// What a drill shows. A member gets only the objects that `visibleTo` leaves it.
import * as z from 'zod';
import { Dollars, owner } from '../report/fields';
import { ReportOutcome } from '../report/report';
import { ReportLayer, ReportMember, ReportPayment } from '../report/rows';
import { ReportWindow } from '../report/timeline';
import { AccountClass } from '../scenario/book';
import { Instruction } from '../scenario/scenario';
import * as v from '../values';
import { Instant, Uuid } from './fields';
import { ROLES } from './route';

const when = {
  number: z.int(),
  date: v.CalendarDate,
  session: v.Session,
  time: v.ClockTime.optional(),
};

export const DrillSummary = z
  .object({
    id: Uuid.describe("Its run's id too."),
    name: z.string().optional(),
    status: z.enum(['live', 'ended', 'failed']).describe('Resuming its run takes up a failed one.'),
    cycles: z.int().describe('How many have settled.'),
    openedBy: z.string(),
    openedAt: Instant,
  })
  .meta({ id: 'DrillSummary' });
export type DrillSummary = z.output<typeof DrillSummary>;

export const LotLine = z.object({
  contract: v.ContractId,
  product: v.ProductId,
  currency: v.Currency,
  multiplier: v.Factor,
  quantity: v.Quantity,
  price: v.Price.optional().describe('Left out for a swap.'),
  unitValue: Dollars.describe("Of one contract, in the contract's currency."),
  swap: z
    .object({ notional: Dollars, fixedRate: z.string(), start: z.string(), end: z.string() })
    .optional(),
});
export type LotLine = z.output<typeof LotLine>;

export const DrillBid = z.object({
  owner,
  premium: Dollars.optional().describe('Until the lot closes, only its bidder is given this.'),
  at: Instant,
  scripted: z.boolean(),
  chosen: z.boolean(),
});
export type DrillBid = z.output<typeof DrillBid>;

export const DrillLot = z.object({
  number: z.int(),
  cycle: z.int(),
  waterfall: v.Waterfall,
  defaults: z.array(v.MemberId),
  status: z.enum(['open', 'accepted', 'refused', 'no-bids', 'withdrawn']),
  deadline: Instant,
  currency: v.Currency.optional().describe('The lot is the positions in this currency.'),
  performanceBond: Dollars,
  lines: z.array(LotLine).describe('Netted by contract, so that no account shows.'),
  mandatory: z.array(z.object({ owner })),
  bids: z.array(DrillBid),
  support: z
    .object({ owner, added: Dollars, limit: Dollars })
    .optional()
    .describe('The shortfall that the chosen bid adds, against the liquidation limit.'),
});
export type DrillLot = z.output<typeof DrillLot>;

export const DrillEffect = z
  .object({
    outcome: ReportOutcome,
    uncovered: Dollars,
    layers: z.array(ReportLayer),
    haircutWindows: z.array(ReportWindow),
    members: z.array(ReportMember),
    shortfalls: z
      .array(z.object({ waterfall: v.Waterfall, amount: Dollars }))
      .describe('What the latest cycle leaves to haircuts, or unmet.'),
    tearUps: z
      .array(z.object({ owner, contract: v.ContractId, long: z.int(), short: z.int() }))
      .describe("The contracts that end in the latest cycle, in all a member's accounts."),
  })
  .describe('The drill so far, were its draft to settle with no bid for a lot that is open.')
  .meta({ id: 'DrillEffect' });
export type DrillEffect = z.output<typeof DrillEffect>;

export const DraftInstruction = z.object({
  id: z.string(),
  type: z.string(),
  text: z.string(),
  by: z.string(),
  mayWithdraw: z.boolean(),
});
export type DraftInstruction = z.output<typeof DraftInstruction>;

export const DrillRank = z.object({
  owner,
  cycle: z.int(),
  rank: z.enum(['subordinated', 'seniorized']),
  amount: Dollars,
  clause: z.string(),
  arithmetic: z.string(),
});
export type DrillRank = z.output<typeof DrillRank>;

export const DrillMember = z.object({
  id: v.MemberId,
  name: z.string().optional(),
  inDefault: z.boolean(),
  bidsIn: z.array(v.Waterfall).describe('Where it has a house account to take a lot.'),
  joined: z.boolean(),
  owner,
});
export type DrillMember = z.output<typeof DrillMember>;

export const Drill = DrillSummary.extend({
  lastCycle: z.object(when).optional().describe('The latest that has settled.'),
  draft: z.object({ ...when, instructions: z.array(DraftInstruction) }).optional(),
  script: z
    .object({
      owner,
      cycles: z.int(),
      reached: z.int().describe('The latest that has settled.'),
      current: z.int().optional().describe('The one that the draft started from.'),
    })
    .optional(),
  waterfalls: z.array(v.Waterfall),
  defaults: z.array(v.MemberId),
  members: z.array(DrillMember),
  lots: z.array(DrillLot),
  calls: z.array(ReportPayment).describe('Draws on deposits and assessments, with due times.'),
  ranks: z.array(DrillRank).describe('The parts of IRS deposits that go first or last in line.'),
  effect: DrillEffect,
  book: z.string().describe("Changes whenever the caller's DrillBook does."),
  recorded: z.int().describe("The length of the caller's record."),
}).meta({ id: 'Drill' });
export type Drill = z.output<typeof Drill>;

export const DrillBook = z
  .object({
    contracts: z.array(
      z.object({ id: v.ContractId, product: v.ProductId, waterfall: v.Waterfall }).extend({
        currency: v.Currency,
        price: LotLine.shape.price,
      }),
    ),
    accounts: z.array(
      z.object({ id: v.AccountId, owner, class: AccountClass, waterfall: v.Waterfall }).extend({
        inDefault: z.boolean(),
      }),
    ),
    positions: z
      .array(
        z.object({ account: v.AccountId, contract: v.ContractId, quantity: v.Quantity }).extend({
          tornUp: v.Quantity.describe('What ended in the latest cycle. It is not in `quantity`.'),
          owner,
        }),
      )
      .describe('A member gets its own. Others get those of the accounts in default.'),
  })
  .meta({ id: 'DrillBook' });
export type DrillBook = z.output<typeof DrillBook>;

export const ScriptCycle = z.object({
  ...when,
  prices: z.record(v.ContractId, v.Price),
  events: z.array(z.object({ event: Instruction, text: z.string() })),
});
export type ScriptCycle = z.input<typeof ScriptCycle>;

export const RecordLine = z
  .object({
    number: z.int().describe("Its place in the caller's record, from 1."),
    at: Instant,
    by: z.string().describe("The token's name."),
    role: z.enum(ROLES),
    member: v.MemberId.optional(),
    cycle: z.int().describe('The one that was open, or else the next.'),
    action: z.string(),
    outcome: z.enum(['done', 'rejected', 'lapsed']),
    text: z.string(),
    clause: z.string().optional(),
  })
  .meta({ id: 'RecordLine' });
export type RecordLine = z.output<typeof RecordLine>;

export const DrillPreview = z.object({
  decision: z.string().describe('In words, as it was read.'),
  before: DrillEffect,
  after: DrillEffect,
  lots: z.array(DrillLot).describe("The draft's, afterwards."),
  lapses: z.array(z.string()).describe('The instructions that the rules would no longer allow.'),
});
export type DrillPreview = z.output<typeof DrillPreview>;
