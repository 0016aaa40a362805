import type { IsoDate } from '@clearfall/calendar';
import { isBusinessDay } from '@clearfall/calendar';
import { Cycle } from '@clearfall/contracts';
import { BadValue, quoted, type Source } from '@clearfall/input';
import { inIdOrder } from '@clearfall/money';
import { chooseSeries, pricesBetween, readPriceFile } from '@clearfall/prices';
import type { z } from 'zod';
import type { Aliases } from '../book/aliases';
import type { TableDrafts } from '../book/tables';
import type { Cursor } from '../document/cursor';
import type { Draft } from '../draft';
import { objectShapeOf } from '../format/shape';
import type { PriceFile } from '../format/written';
import type { WrittenCycle } from './check-cycles';

type Named = z.output<typeof PriceFile>;
type Content = Awaited<ReturnType<typeof readPriceFile>>;

interface Context {
  draft: Draft;
  contracts: TableDrafts['contracts'];
  aliases: Aliases;
}

/** The written cycles, with an end-of-day cycle for each day that a price file prices. */
export async function withPriceFiles(written: WrittenCycle[], context: Context): Promise<WrittenCycle[]> {
  const { draft, contracts } = context;
  const [at, wanted] = [draft.part('prices'), draft.read('prices')];
  if (!at) return written;
  const gathered = wanted && new GatheredPrices(wanted, context);
  let whole = wanted !== undefined && wanted.from <= wanted.to;
  if (wanted && !whole) draft.findings.add(at, ['to'], `${wanted.to} is before ${wanted.from}`);
  const parts = whole ? [...(at.child('files')?.itemsOrSelf() ?? [])] : [];
  for (const [index, part] of parts.entries()) {
    const file = wanted?.files[index] ?? '';
    const named = typeof file === 'string' ? { file } : file;
    const read = async (): Promise<void> => gathered?.add(draft.files.open(named.file), named);
    whole = (await draft.attempt(part, read)) && whole;
  }
  if (!whole) {
    draft.markUnread('cycles');
    contracts.excuse('price');
  }
  return gathered ? merged(written, gathered.days, at, draft) : written;
}

class GatheredPrices {
  readonly days = new Map<IsoDate, Map<string, string>>();

  constructor(
    private readonly range: { from: IsoDate; to: IsoDate },
    private readonly context: Context,
  ) {}

  async add(source: Source, named: Named): Promise<void> {
    const content = await readPriceFile(source, named);
    for (const note of content.notes) this.context.draft.findings.note(note);
    const count =
      content.kind === 'series' ? this.addSeries(content, named) : this.addSettlements(content, named);
    if (count > 0) return;
    const { from, to } = this.range;
    throw new BadValue(`${quoted(named.file)} prices none of the contracts from ${from} to ${to}`);
  }

  private addSeries(content: Content & { kind: 'series' }, named: Named): number {
    const { contracts, aliases, draft } = this.context;
    const { contract, column, tick, scale } = named;
    const uses = contract
      ? contract.map((id) => [id, chooseSeries(content, column)] as const)
      : content.series.map((series) => [aliases.rename(series.name), series] as const);
    const known = uses.filter(([id]) => contracts.get(id));
    if (!contract && (known.length === 0 || column !== undefined)) {
      const hint = `write { file: ${named.file}, contract: ID }, or head its columns with ids`;
      throw new BadValue(`it is not said which contract ${quoted(named.file)} prices`, hint);
    }
    let count = uses.length - known.length > 0 && contract ? 1 : 0;
    for (const [id, series] of known) {
      const { prices, before, notes } = pricesBetween(content, series, { ...this.range, tick, scale });
      for (const note of notes) draft.findings.note(note);
      if (before) this.open(id, before.price);
      for (const [date, price] of prices) this.set(date, id, price);
      count += prices.size;
    }
    return count;
  }

  private addSettlements(content: Content & { kind: 'settlements' }, named: Named): number {
    const { contracts, aliases, draft } = this.context;
    const { date = this.range.from, settlements } = content;
    if (named.contract ?? named.column ?? named.tick ?? named.scale) {
      const cause = `${quoted(named.file)} is one day's settlements, and names its own contracts`;
      throw new BadValue(cause, 'leave out contract, column, tick and scale; "aliases" renames');
    }
    if (date < this.range.from || date > this.range.to || !isBusinessDay(date)) return 0;
    let count = 0;
    for (const { contract, price, priorPrice, line } of settlements) {
      const id = aliases.rename(contract);
      if (!contracts.get(id)) continue;
      count++;
      if (priorPrice !== undefined) this.open(id, priorPrice, date);
      if (price !== undefined) this.set(date, id, price);
      else draft.findings.note({ file: named.file, line, cause: `${quoted(id)} has no price, and keeps its last` });
    }
    return count;
  }

  private readonly openedOn = new Map<string, IsoDate>();

  /** The last settlement before the first cycle, for a contract that states none. */
  private open(id: string, price: string, date = this.range.from): void {
    if ((this.openedOn.get(id) ?? '9') <= date) return;
    this.openedOn.set(id, date);
    this.context.contracts.supply(id, { price });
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

/** Written cycles keep their order, so that one out of place is still reported. Their prices win. */
function merged(
  written: WrittenCycle[],
  days: GatheredPrices['days'],
  at: Cursor,
  { reader }: Draft,
): WrittenCycle[] {
  const pricesOn = (date: IsoDate, stated: Cycle['prices'] = {}): Cycle['prices'] =>
    Object.fromEntries(
      inIdOrder(new Map([...(days.get(date) ?? []), ...Object.entries(stated)]), ([id]) => id),
    );
  const closing = written.filter(({ cycle }) => cycle.session === 'end-of-day');
  for (const { cycle } of closing) cycle.prices = pricesOn(cycle.date, cycle.prices);
  const closed = new Set(closing.map(({ cycle }) => cycle.date));
  const waiting = [...days.keys()].filter((date) => !closed.has(date)).sort().reverse();

  const cycles: WrittenCycle[] = [];
  const addDaysBefore = (limit: string): void => {
    for (let date; (date = waiting.at(-1)) && date < limit; waiting.pop()) {
      const fields = { date, prices: pricesOn(date) };
      cycles.push({ cycle: reader.complete(objectShapeOf(Cycle), fields, at) as Cycle, at });
    }
  };
  for (const next of written) {
    addDaysBefore(next.cycle.date);
    cycles.push(next);
  }
  addDaysBefore('9');
  return cycles;
}
