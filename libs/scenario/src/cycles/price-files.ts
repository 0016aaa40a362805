import { daysBetween, type IsoDate } from '@clearfall/calendar';
import { groupBy } from '@clearfall/decider';
import { BadInput, BadValue, quoted } from '@clearfall/input';
import {
  chooseSeries,
  type PriceFile,
  pricesBetween,
  type PriceSeries,
  readPriceFile,
} from '@clearfall/prices';
import type { z } from 'zod';
import type { Aliases } from '../book/aliases';
import type { TableDrafts } from '../book/tables';
import { requireRoomFor } from '../document/limits';
import type { Draft } from '../draft';
import { someOf } from '../findings';
import type { NamedPriceFile } from '../format/written';
import type { WrittenCycle } from './check-cycles';
import { type PricedDays, withPricedDays } from './priced-days';

type Named = z.output<typeof NamedPriceFile>;

/** A longer gap than a holiday makes, between an opening price and the range. */
const STALE_DAYS = 7;

interface Context {
  draft: Draft;
  contracts: TableDrafts['contracts'];
  aliases: Aliases;
}

/** The written cycles, with an end-of-day cycle for each day that a price file prices. */
export async function withPriceFiles(
  written: WrittenCycle[],
  context: Context,
): Promise<WrittenCycle[]> {
  const { draft, contracts } = context;
  const [at, wanted] = [draft.part('prices'), draft.read('prices')];
  if (!at) return written;
  const giveUp = (): WrittenCycle[] => {
    draft.markUnread('cycles');
    contracts.excuse('price');
    return written;
  };
  if (!wanted) return giveUp();
  const { from, to, files } = wanted;
  if (to < from) {
    draft.findings.add(at, ['to'], `${to} is before ${from}`);
    return giveUp();
  }
  const gathered = new GatheredPrices({ from, to }, context);
  const parts = [...(at.child('files')?.itemsOrSelf() ?? [])];
  let whole = true;
  for (const [index, file] of files.entries()) {
    const named = typeof file === 'string' ? { file } : file;
    whole = (await draft.attempt(parts[index] ?? at, () => gathered.add(named))) && whole;
  }
  if (whole) gathered.noteStaleOpenings();
  if (whole) noteUnpriced(gathered.days, written, context);
  // With no day priced, the files were for unknown contracts, which is reported with the other ids.
  return whole && gathered.days.size > 0
    ? withPricedDays(written, gathered.days, at, draft)
    : giveUp();
}

/** A missing column or a slip in a header would otherwise leave a contract still, unseen. */
function noteUnpriced(days: PricedDays, written: WrittenCycle[], context: Context): void {
  const { contracts, draft } = context;
  const still = new Set(contracts.ids().filter((id) => !contracts.get(id)?.['swap']));
  for (const prices of days.values()) for (const id of prices.keys()) still.delete(id);
  for (const { cycle } of written) for (const id in cycle.prices) still.delete(id);
  if (still.size === 0) return;
  draft.findings.note(`No file or cycle gives a price for ${someOf([...still].sort())}.`);
}

class GatheredPrices {
  readonly days: PricedDays = new Map();
  private count = 0;
  private spellings: Map<string, string> | undefined;
  private readonly openedOn = new Map<string, IsoDate>();

  constructor(
    private readonly range: { from: IsoDate; to: IsoDate },
    private readonly context: Context,
  ) {}

  async add(named: Named): Promise<void> {
    const { draft, contracts } = this.context;
    const file = await readPriceFile(draft.open(named.file), named);
    for (const note of file.notes) draft.findings.note(note);
    const uses = named.contract
      ? named.contract.map((id) => [id, chooseSeries(file, named.column)] as const)
      : this.namedIn(file, named);
    for (const [id, series] of uses.filter(([id]) => contracts.get(id))) {
      const range = { ...this.range, tick: named.tick, scale: named.scale };
      const { prices, before, beforeDate = '', notes } = pricesBetween(file, series, range);
      for (const note of notes) draft.findings.note(note);
      requireRoomFor((this.count += prices.size));
      for (const [date, price] of prices) this.set(date, id, price);
      if (before === undefined || beforeDate <= (this.openedOn.get(id) ?? '')) continue;
      this.openedOn.set(id, beforeDate);
      contracts.supply(id, { price: before });
    }
  }

  noteStaleOpenings(): void {
    const { draft, contracts } = this.context;
    const stale = [...this.openedOn].filter(
      ([id, date]) =>
        daysBetween(date, this.range.from) > STALE_DAYS && !contracts.states(id, 'price'),
    );
    for (const [date, openings] of groupBy(stale, ([, date]) => date)) {
      const ids = openings.map(([id]) => id);
      draft.findings.note(
        `The opening price of ${someOf(ids)} is from ${date}, the last before ${this.range.from}, ` +
          'so the whole move since then falls in one cycle. A "price" under "contracts" replaces it.',
      );
    }
  }

  /** The series that are named for the scenario's contracts. */
  private namedIn(file: PriceFile, { column }: Named): (readonly [string, PriceSeries])[] {
    const { contracts, aliases, draft } = this.context;
    const all =
      column === undefined && file.series.length > 0 ? file.series : [chooseSeries(file, column)];
    const names = new Set(all.map(({ name }) => aliases.rename(name)));
    const uses = all.map((series) => {
      const name = aliases.rename(series.name);
      // A header may be in any case, unless another series has the very id.
      const alike = contracts.get(name) ? undefined : this.spelling(name);
      return [alike === undefined || names.has(alike) ? name : alike, series] as const;
    });
    const known = uses.filter(([id]) => contracts.get(id));
    if (known.length === 0) {
      const hint = 'add "contract: ID" beside its "file", or rename its own ids under "aliases"';
      throw new BadValue(`it is not said which contract ${quoted(file.file)} prices`, hint);
    }
    const problems = known.flatMap(([, series]) => series.problems);
    if (problems.length > 0) throw new BadInput(problems);
    const { from, to } = this.range;
    const priced = known.filter(([, { points }]) =>
      points.some(({ date }) => date >= from && date <= to),
    );
    // One idle contract among many is worth a note. If all are, `pricesBetween` says why.
    if (priced.length === 0) return known;
    const idle = new Set(known.map(([id]) => id));
    for (const [id] of priced) idle.delete(id);
    if (idle.size > 0) {
      draft.findings.note({
        file: file.file,
        cause: `has no price in the range for ${someOf([...idle])}`,
      });
    }
    return priced;
  }

  private spelling(name: string): string | undefined {
    this.spellings ??= new Map(this.context.contracts.ids().map((id) => [id.toLowerCase(), id]));
    return this.spellings.get(name.toLowerCase());
  }

  private set(date: IsoDate, contract: string, price: string): void {
    const prices = this.days.get(date) ?? new Map<string, string>();
    const earlier = prices.get(contract) ?? price;
    if (earlier !== price) {
      throw new BadValue(`two files price ${quoted(contract)} on ${date}: ${earlier} and ${price}`);
    }
    this.days.set(date, prices.set(contract, price));
  }
}
