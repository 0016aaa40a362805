import { addBusinessDays, type IsoDate } from '@clearfall/calendar';
import {
  BadValue,
  LIMITS,
  parseDate,
  Quota,
  quoted,
  type ReadSettings,
  type Source,
} from '@clearfall/input';
import { type Layout, readTable, type RowHandler, type Table } from '@clearfall/tables';
import { PRICE_HEADERS } from './choose-series';
import { withoutNoise } from './float-noise';
import type { PriceFile, PriceSeries, Settlement } from './price-file';
import { Quotes, SeriesBuilder } from './series-builder';

const DATE_HEADERS = [
  ...['day', 'observation date', 'time period', 'trade date', 'business date', 'biz date'],
  ...['settlement date', 'as of', 'as of date', 'datetime', 'timestamp'],
];

/** A row for each contract, or for each contract and date. */
const BY_CONTRACT: Layout = {
  name: 'settlements',
  columns: [
    {
      name: 'contract',
      synonyms: ['contract id', 'symbol', 'ticker', 'instrument'],
      instead: '"date"',
      required: true,
      text: true,
    },
    { name: 'settle', synonyms: PRICE_HEADERS.flat(), required: true },
    { name: 'date', synonyms: DATE_HEADERS },
    {
      name: 'priorSettle',
      synonyms: ['prior', 'prior price', 'prior settlement', 'previous settle'],
    },
    { name: 'product', synonyms: ['product symbol', 'product code'], text: true },
  ],
};

/** A row for each date, and a column for each series. */
const BY_DATE: Layout = {
  name: 'prices',
  columns: [{ name: 'date', synonyms: DATE_HEADERS, required: true }],
};

interface Reader {
  onRow: RowHandler;
  finish(): PriceFile;
}

/** Gives undefined for a totals row or a footnote. */
function dateOfRow(
  table: Table,
  text: string,
  cells: readonly string[],
  line: number,
): IsoDate | undefined {
  try {
    return parseDate(text, table.spelling);
  } catch (error) {
    if (!table.skips(cells, line)) table.problems.addCaught(error, line, table.placeOf('date'));
    return undefined;
  }
}

function byDate(table: Table): Reader {
  const { file } = table.problems;
  const builders: SeriesBuilder[] = [];
  const dateColumn = table.indexOf('date');
  const quota = new Quota(file, 'prices', LIMITS.prices, 200);
  return {
    onRow([text = ''], line, cells) {
      const date = dateOfRow(table, text, cells, line);
      if (date === undefined) return;
      table.header.forEach((name, index) => {
        if (index === dateColumn || name === '') return;
        const builder = (builders[index] ??= new SeriesBuilder(name, {
          file,
          place: `column ${quoted(name)}`,
        }));
        quota.take(line);
        builder.read(date, (cells[index] ?? '').trim(), table.spelling, line);
      });
    },
    finish: () => ({
      kind: 'series',
      file,
      series: builders.flatMap((b) => b.build()),
      notes: table.notes,
    }),
  };
}

type DatedSettlement = Settlement & { date?: IsoDate };

function seriesOf(table: Table, rows: DatedSettlement[], priorDate?: IsoDate): PriceSeries[] {
  const where = { file: table.problems.file, place: table.placeOf('settle') };
  const builders = new Map<string, SeriesBuilder>();
  for (const { contract, date, price, priorPrice, line } of rows) {
    const builder = builders.get(contract) ?? new SeriesBuilder(contract, where);
    try {
      // Undated rows are gathered too, to find a contract that has two prices.
      builder.add(date ?? 'this contract', price, line);
      if (priorDate) builder.add(priorDate, priorPrice, line);
    } catch (error) {
      table.problems.addCaught(error, line, `contract ${quoted(contract)}`);
    }
    builders.set(contract, builder);
  }
  table.problems.throwIfAny();
  return [...builders.values()].map((builder) => builder.build());
}

function byContract(table: Table): Reader {
  const { file } = table.problems;
  const rows: DatedSettlement[] = [];
  const quota = new Quota(file, 'prices', LIMITS.prices, 1200);
  const quotes = new Quotes();
  const isDated = table.indexOf('date') >= 0;
  return {
    onRow([contract = '', settle = '', day = '', prior = '', product], line, cells) {
      const date = isDated ? dateOfRow(table, day, cells, line) : undefined;
      if (isDated ? date === undefined : table.skips(cells, line)) return;
      if (contract === '') throw new BadValue('the contract is empty');
      quota.take(line, cells);
      const [price, priorPrice] = [settle, prior].map((text) =>
        quotes.priceOrNone(contract, text, table.spelling),
      );
      rows.push({ contract, product: product || undefined, price, priorPrice, line, date });
    },
    finish() {
      const { notes } = table;
      const date = rows[0]?.date;
      if (rows.some((row) => row.date !== date)) {
        return { kind: 'series', file, series: seriesOf(table, rows), notes };
      }
      const series = seriesOf(table, rows, date && addBusinessDays(date, -1));
      const settlements = rows.map(({ contract, product, price, priorPrice, line }) => ({
        contract,
        product,
        price: price && withoutNoise(price),
        priorPrice: priorPrice && withoutNoise(priorPrice),
        line,
      }));
      return { kind: 'settlements', file, date, settlements, series: date ? series : [], notes };
    },
  };
}

/** Reads dated series, or one day's settlements, from any kind of table. Throws `BadInput`. */
export async function readPriceFile(
  source: Source,
  settings: ReadSettings = {},
): Promise<PriceFile> {
  let reader: Reader | undefined;
  const table = await readTable(source, [BY_CONTRACT, BY_DATE], settings, (found) => {
    reader = found.layout === BY_DATE ? byDate(found) : byContract(found);
    return reader.onRow;
  });
  const prices = reader?.finish();
  const found = prices?.kind === 'settlements' ? prices.settlements : prices?.series;
  return prices && found?.length ? prices : table.problems.stop({ cause: 'holds no prices' });
}
