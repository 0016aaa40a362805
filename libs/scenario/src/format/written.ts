import {
  Account,
  CalendarDate,
  Contract,
  ContractId,
  Cycle,
  Factor,
  Id,
  Member,
  Parameters,
  PartyId,
  Position,
  Rates,
  SwapMarket,
  Switches,
} from '@clearfall/contracts';
import { ReadSettings } from '@clearfall/input';
import * as z from 'zod';

const Path = z.string().describe("The file's path, relative to the scenario.");

/** A file that needs more said of it than its path. */
export const NamedFile = z.object({ file: Path, ...ReadSettings.shape });

export const NamedPriceFile = z.object({
  file: Path,
  contract: z
    .array(ContractId)
    .optional()
    .describe('What the file prices. Default: the contracts that it names.'),
  column: z.string().optional().describe('The header of the prices. Default: Settle or Close.'),
  tick: Factor.optional().describe('Prices are rounded to a multiple of this.'),
  scale: Factor.optional().describe('Prices are multiplied by this: 0.01 for a quote in cents.'),
  ...ReadSettings.shape,
});

export const Prices = z.object({
  from: CalendarDate.describe('The first day that gets a cycle.'),
  to: CalendarDate.describe('The last.'),
  files: z
    .array(z.union([NamedPriceFile, Path]))
    .min(1)
    .describe('Paths, or price files as below.'),
});

function table<Row extends z.ZodType>(row: Row): z.ZodType {
  return z.union([z.array(z.union([row, NamedFile, Path])), NamedFile, Path]).optional();
}

/** The top of a scenario as people write it. The contracts' `Scenario` is what it becomes. */
export const WrittenScenario = z.object({
  $schema: z.string().optional().describe('For editors. It is not read.'),
  name: z.string().optional().describe("The report's title."),
  rulebook: z
    .string()
    .meta({ kind: 'rulebook' })
    .optional()
    .describe("A date, or 2014-proposal. Default: the first cycle's date."),
  overrides: Parameters.partial().optional().describe("Replaces any of the rulebook's parameters."),
  readings: Switches.optional().describe('Switches one of our readings for another.'),
  members: table(Member).describe('The clearing members.'),
  accounts: table(Account.partial({ member: true })).describe("The members' accounts."),
  contracts: table(Contract.partial({ product: true, multiplier: true, price: true })).describe(
    'What is traded.',
  ),
  positions: table(Position).describe('Who holds what. Any position file will do, or several.'),
  book: Id.optional().describe('NAME, NAME@DATE or NAME@v3: positions from a feed, on a server.'),
  aliases: z
    .record(Id, Id)
    .optional()
    .describe('Renames the firms, accounts and contracts of position files.'),
  restOfMarket: z
    .union([z.array(PartyId), z.record(PartyId, Factor), PartyId, z.boolean()])
    .optional()
    .describe('Who takes the other side of a one-sided book. `true` makes up a member.'),
  rates: Rates.optional().describe('Dollars per unit of each other currency.'),
  swapMarket: SwapMarket.optional().describe('The curve that values swaps before the first cycle.'),
  prices: Prices.optional().describe('Price files, which give a cycle for each day in a range.'),
  cycles: z.array(Cycle).optional().describe('The settlement cycles, in order.'),
  notes: z.array(z.string()).optional().describe("Lines for the report's notes on its input."),
});
