import { BadValue, parsePrice, quoted } from '@clearfall/input';
import type { Column, Table } from '@clearfall/tables';
import { type Collector, detached } from './collector';
import type { FileContract } from './position-file';

const BARE_MONTH = /^(?:\p{L}*|\d\d?)$/u;

/** What names a contract in a table that has no id for it. */
export function seriesColumns(required: boolean): Column[] {
  return [
    { name: 'product', synonyms: ['product code', 'root'], required, text: true },
    {
      name: 'expiry',
      synonyms: ['expiry date', 'expiration', 'maturity', 'contract month', 'delivery month'],
      vague: [
        'month',
        'delivery',
        'period',
        'exp',
        'expiry month',
        'expiration date',
        'maturity date',
        'month/year',
      ],
      required,
      text: true,
    },
    { name: 'putCall', synonyms: ['call/put', 'p/c', 'c/p'], text: true },
    { name: 'strike', synonyms: ['strike price'] },
    { name: 'year', vague: ['contract year', 'delivery year', 'expiry year', 'yr'], text: true },
  ];
}

/** Finds a row's contract: by its id, or else as `PRODUCT:EXPIRY`, plus `:C:STRIKE` or `:P:STRIKE`. */
export function contractReader(
  table: Table,
  collector: Collector,
): (values: readonly string[], line: number) => FileContract {
  const { columns } = table.layout;
  const [idAt, seriesAt] = ['contract', 'product'].map((name) =>
    columns.findIndex((column) => column.name === name),
  ) as [number, number];
  if (seriesColumns(false).every(({ name }) => table.indexOf(name) < 0)) {
    return (values, line) => collector.contract(values[idAt] ?? '', line);
  }
  const idHeader = table.header[table.indexOf('contract')];
  const seriesOf: string[] = [];
  return (values, line) => {
    const [product = '', month = '', putCall = '', strike = '', year = ''] = values.slice(seriesAt);
    const expiry = year && BARE_MONTH.test(month) ? month + year : month;
    // Some writers fill a future's strike with 0 or a dash.
    const option = /^[-0.,]*$/.test(strike)
      ? []
      : [putCall.charAt(0).toUpperCase(), parsePrice(strike, table.spelling)];
    const series = [expiry, ...option].filter(Boolean).join(':');
    const madeId = product && series ? `${product}:${series}` : product;
    const contract = collector.contract(idHeader ? (values[idAt] ?? '') : madeId, line);
    if (product) contract.product ??= detached(product);
    if (option.length > 0) contract.isOption = true;
    if (series === '') return contract;
    const above = (seriesOf[contract.index] ??= detached(series));
    // Netted as one, a calendar spread would vanish.
    if (above === series) return contract;
    throw new BadValue(
      `${quoted(contract.id)} is ${quoted(series)} here, but ${quoted(above)} above`,
      `if ${quoted(idHeader ?? '')} holds products, head it "product", or name it so in the columns setting`,
    );
  };
}
