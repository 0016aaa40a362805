import {
  BadValue,
  parseDate,
  parseDecimal,
  parsePrice,
  parseQuantity,
  quoted,
} from '@clearfall/input';
import type { Layout, RowHandler, Table } from '@clearfall/tables';
import { requireClass } from './clearing-ids';
import { type Collector, detached } from './collector';
import { contractReader, seriesColumns } from './plain-contracts';
import type { FileContract } from './position-file';
import { type IsListed, mayBeLabel, TotalsRows } from './totals-rows';
import type { UnreadColumns } from './unread-columns';

export const ACCOUNT_HEADERS = [
  ...['account id', 'account number', 'account no', 'account code', 'account name'],
  ...['acct', 'acct id', 'acct no', 'acc', 'a/c', 'position account', 'portfolio'],
];
export const MEMBER_HEADERS = ['member id', 'clearing member', 'firm', 'firm id', 'clearing firm'];
export const QUANTITY_HEADERS = [
  ...['qty', 'net', 'net qty', 'net quantity', 'position', 'positions', 'pos', 'net position'],
  ...['net positions', 'net pos', 'position qty', 'lots', 'net lots', 'contracts', 'size'],
];
const CONTRACT_HEADERS = [
  ...['contract id', 'contract code', 'contract symbol', 'instrument', 'instrument id'],
  ...['symbol', 'ticker', 'security', 'security id'],
];
const SIDE_HEADERS = ['long/short', 'l/s', 'buy/sell', 'b/s', 'direction'];
const VAGUE_SIDE_HEADERS = [
  ...['long or short', 'buy or sell', 'bought/sold', 'short/long', 'sell/buy', 'position side'],
  ...[...SIDE_HEADERS, 'side'].flatMap((name) =>
    ['indicator', 'ind', 'code', 'flag'].map((end) => `${name} ${end}`),
  ),
];
const VAGUE_DATE_HEADERS = [
  ...['date', 'report date', 'statement date', 'valuation date', 'snapshot date', 'eod date'],
  ...['cob', 'cob date', 'close of business', 'business day', 'trading day'],
];

const NO_VALUE = /^(|-|#?n\/?a|null)$/i;

function sideHeaders(side: string): string[] {
  const units = ['qty', 'quantity', 'position', 'positions', 'lots', 'contracts'];
  return [`${side}s`, `gross ${side}`, ...units.flatMap((u) => [`${side} ${u}`, `${u} ${side}`])];
}

function layout(by: 'net' | 'sides', named: 'contract' | 'product'): Layout {
  const columns = [
    { name: 'account', synonyms: ACCOUNT_HEADERS, required: true, text: true },
    { name: 'contract', synonyms: CONTRACT_HEADERS, required: named === 'contract', text: true },
    {
      name: 'quantity',
      synonyms: QUANTITY_HEADERS,
      required: by === 'net',
      instead: '"long" and "short"',
    },
    { name: 'long', synonyms: sideHeaders('long'), required: by === 'sides' },
    { name: 'short', synonyms: sideHeaders('short'), required: by === 'sides' },
    { name: 'side', synonyms: SIDE_HEADERS, vague: VAGUE_SIDE_HEADERS, text: true },
    { name: 'member', synonyms: MEMBER_HEADERS, text: true },
    {
      name: 'class',
      synonyms: ['account class', 'origin', 'house/client', 'house/customer'],
      text: true,
    },
    {
      name: 'businessDate',
      synonyms: ['as of', 'as of date', 'position date', 'biz date'],
      vague: VAGUE_DATE_HEADERS,
    },
    { name: 'multiplier', synonyms: ['mult', 'contract multiplier', 'point value'] },
    { name: 'price', synonyms: ['settle', 'settlement price', 'settle price'] },
    { name: 'currency', synonyms: ['ccy'], text: true },
    ...seriesColumns(named === 'product'),
  ];
  return { name: 'positions', columns };
}

export const BY_CONTRACT = [layout('net', 'contract'), layout('sides', 'contract')];
export const BY_PRODUCT = [layout('net', 'product'), layout('sides', 'product')];
const PRODUCT_AT = layout('net', 'product').columns.findIndex(({ name }) => name === 'product');

/** Reads a cell, and names its column in any complaint. */
export function inColumn<T>(table: Table, name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
    throw new BadValue(`${table.placeOf(name)}: ${error.message}`, error.hint);
  }
}

function signedBySide(quantity: number, side: string): number {
  if (/^(s|short|sell|sold)$/i.test(side)) return 0 - Math.abs(quantity);
  if (quantity === 0) return 0;
  if (!/^(l|long|b|buy|bought)$/i.test(side)) {
    throw new BadValue(`the side ${quoted(side)} is neither long nor short`);
  }
  if (quantity < 0) throw new BadValue(`the side is ${quoted(side)}, but the quantity is negative`);
  return quantity;
}

/** A report may show its shorts with a minus sign or without: they are short either way. */
function netOfSides(table: Table, long: string, short: string): number {
  const count = (name: string, text: string): number =>
    text === '' || text === '-'
      ? 0
      : inColumn(table, name, () => parseQuantity(text, table.spelling));
  const longs = count('long', long);
  if (longs < 0) throw new BadValue(`${table.placeOf('long')}: ${quoted(long)} is negative`);
  return longs - Math.abs(count('short', short));
}

function quantityReader(table: Table): (values: readonly string[]) => number {
  const has = (name: string): boolean => table.indexOf(name) >= 0;
  const [hasNet, hasSide, hasSides] = [has('quantity'), has('side'), has('long') && has('short')];
  return (values) => {
    const [text, long, short] = [values[2] ?? '', values[3] ?? '', values[4] ?? ''];
    const bySides = long !== '' || short !== '';
    if (text === '' && (bySides || !hasNet)) return netOfSides(table, long, short);
    const stated = inColumn(table, 'quantity', () => parseQuantity(text, table.spelling));
    const net = hasSide ? signedBySide(stated, values[5] ?? '') : stated;
    if (hasSides && bySides && net !== netOfSides(table, long, short)) {
      throw new BadValue(`the quantity ${net} is not long less short`);
    }
    return net;
  };
}

/** Every row repeats its contract's terms, so they are read only when they change. */
function termsReader(
  table: Table,
  collector: Collector,
): ((contract: FileContract, values: readonly string[], line: number) => void) | undefined {
  if (table.indexOf('multiplier') < 0 && table.indexOf('price') < 0) return undefined;
  const last: string[] = [];
  const read = (name: string, text: string, parse: typeof parsePrice): string | undefined =>
    NO_VALUE.test(text) ? undefined : inColumn(table, name, () => parse(text, table.spelling));
  return (contract, values, line) => {
    const [multiplier = '', price = '', currency = ''] = values.slice(9, 12);
    const written = `${multiplier}|${price}|${currency}`;
    if (last[contract.index] === written) return;
    last[contract.index] = detached(written);
    const terms = {
      multiplier: read('multiplier', multiplier, parseDecimal),
      price: read('price', price, parsePrice),
      currency: detached(currency.toUpperCase()) || undefined,
    };
    collector.describeContract(contract, terms, line);
  };
}

/** Whether a row is a totals row, which is then noted. */
function totalsTest(
  table: Table,
  totals: TotalsRows,
  quantityOf: (values: readonly string[]) => number,
): (values: readonly string[], line: number, cells: readonly string[]) => boolean {
  const contractAt = table.indexOf('contract') >= 0 ? 1 : PRODUCT_AT;
  const needsSide = table.indexOf('side') >= 0 && table.indexOf('quantity') >= 0;
  const startsWithId = table.indexOf('account') === 0;
  return (values, line, cells) => {
    const [account, contract] = [values[0] ?? '', values[contractAt] ?? ''];
    const first = startsWithId ? '' : (cells[0] ?? '');
    if (!mayBeLabel(account) && !mayBeLabel(contract) && !mayBeLabel(first)) return false;
    const quantity = needsSide && values[5] === '' ? undefined : quantityOf(values);
    return totals.leavesOut([account, contract, first.trim()], quantity, line);
  };
}

/** Our own table: an account, a contract, and a net quantity or its long and short sides. */
export function plainRows(
  table: Table,
  collector: Collector,
  unread: UnreadColumns,
  isListed: IsListed,
): RowHandler {
  const { otherColumns } = table;
  if (otherColumns.length > 0) {
    const names = otherColumns.slice(0, 10).map(quoted).join(', ');
    collector.note(table.headerLine, `these columns are not read: ${names}`);
  }
  const quantityOf = quantityReader(table);
  const readTerms = termsReader(table, collector);
  const contractOf = contractReader(table, collector);
  const totals = new TotalsRows(table, collector, isListed);
  const isTotal = totalsTest(table, totals, quantityOf);
  // A listed account called Total may leave Long or Short empty, as any other may.
  table.isRecord = ([account = '', contract, , long, short]) =>
    Boolean(contract && (long || short)) && mayBeLabel(account) && isListed(account);
  let lastDate = '';
  return (values, line, cells) => {
    if (isTotal(values, line, cells)) return;
    const account = collector.account(values[0] ?? '', line);
    const contract = contractOf(values, line);
    const [member, origin, date] = [values[6], values[7], values[8]];
    if (member) collector.describeAccount(account, 'member', member);
    if (origin && origin !== account.class) {
      collector.describeAccount(
        account,
        'class',
        inColumn(table, 'class', () => requireClass(origin)),
      );
    }
    if (date && date !== lastDate) {
      lastDate = date;
      collector.dateAs(inColumn(table, 'businessDate', () => parseDate(date, table.spelling)));
    }
    readTerms?.(contract, values, line);
    const quantity = quantityOf(values);
    totals.count(account, contract, quantity);
    unread.watch(cells, contract, quantity, line);
    collector.add(account, contract, quantity, line);
  };
}
