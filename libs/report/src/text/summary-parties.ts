import { LAYERS, type Report, type ReportMember } from '@clearfall/contracts';
import { abs, inIdOrder, parseCents, sumOf } from '@clearfall/money';
import { counted, day, grouped, shortDollars } from '@clearfall/wording';
import { isCollateral } from '../log';
import { figureColumn, LAYER_TITLES, largestFirst, rounded, roundedOrBlank } from './figures';
import type { Page, Span } from './page';

const MOST_ROWS = 8;
const SHARED_LAYERS = LAYERS.filter((layer) => !isCollateral(layer));

const orBlank = (amount: bigint): string => (amount === 0n ? '' : shortDollars(amount));

/** What members paid for others' defaults: a column's total, over some of them. */
function total(
  members: readonly ReportMember[],
  field: 'charged' | 'recovered' | 'net',
  layers = SHARED_LAYERS,
): bigint {
  const rows = members.flatMap((member) => member.layers);
  return sumOf(rows, (row) => (layers.includes(row.layer) ? parseCents(row[field]) : 0n));
}

function payerRow(label: Span, members: readonly ReportMember[]): Span[] {
  const customers = sumOf(members, (member) => parseCents(member.customers));
  return [
    label,
    ...SHARED_LAYERS.map((layer) => orBlank(total(members, 'charged', [layer]))),
    orBlank(total(members, 'recovered')),
    [shortDollars(total(members, 'net')), 'bold'],
    orBlank(customers - total(members, 'net', ['customer-collateral'])),
  ];
}

export function writePayers(page: Page, { members }: Report): void {
  const charged = members.filter((member) => total([member], 'charged') > 0n);
  const payers = largestFirst(charged, (member) => total([member], 'net'));
  if (payers.length === 0) return;
  page.heading('Who paid most', "for others' defaults; the net includes any customers' part");
  const shown = payers.length > MOST_ROWS + 1 ? payers.slice(0, MOST_ROWS) : payers;
  const rest = payers.slice(shown.length);
  const rows = shown.map((member) => payerRow(member.member, [member]));
  if (rest.length > 0) rows.push(payerRow([`${grouped(rest.length)} others`, 'dim'], rest));
  if (payers.length > 1) rows.push(payerRow(['All', 'bold'], payers));
  const titles = [...SHARED_LAYERS.map((layer) => LAYER_TITLES[layer]), 'Recovered', 'Net'];
  page.table([{ title: 'Member' }, ...[...titles, 'Customers'].map(figureColumn)], rows);
}

interface Line {
  contract: string;
  date: string;
  longs: number;
  positions: number;
}

export function writeTearUps(page: Page, { tearUps }: Report): void {
  if (tearUps.length === 0) return;
  const lines = new Map<string, Line>();
  for (const { contract, date, quantity } of tearUps) {
    const line = lines.get(date + contract) ?? { contract, date, longs: 0, positions: 0 };
    line.longs += Math.max(quantity, 0);
    line.positions += 1;
    lines.set(date + contract, line);
  }
  const largest = largestFirst([...lines.values()], ({ longs }) => BigInt(longs));
  const rows = inIdOrder(largest.slice(0, MOST_ROWS), ({ date }) => date).map((line) => [
    line.contract,
    day(line.date),
    grouped(line.longs),
    grouped(line.positions),
  ]);
  page.heading('What was torn up', 'at the settlement price');
  page.table([{ title: 'Contract' }, ...['On', 'Each side', 'Positions'].map(figureColumn)], rows);
  if (lines.size > MOST_ROWS) {
    const more = counted(lines.size - MOST_ROWS, 'smaller line');
    page.line([`  and ${more}: ${counted(tearUps.length, 'position')} in all`, 'dim']);
  }
}

export function writeCloseOutValues(page: Page, { closeOutValues }: Report): void {
  if (closeOutValues.length === 0) return;
  const largest = largestFirst(closeOutValues, ({ value }) => abs(parseCents(value)));
  const rows = largest
    .slice(0, MOST_ROWS)
    .map((row): Span[] => [
      row.party,
      row.nettingSet,
      ...[row.variation, row.extinguished, row.bonds, row.deposit].map(roundedOrBlank),
      [rounded(row.value), 'bold'],
    ]);
  const figures = ['Variation', 'Extinguished', 'Bonds', 'Deposit', 'Value'].map(figureColumn);
  page.heading('Close-out values', 'CME owes a positive one');
  page.table([{ title: 'Party' }, { title: 'Netting set' }, ...figures], rows);
  if (largest.length > MOST_ROWS) {
    page.line([`  and ${counted(largest.length - MOST_ROWS, 'smaller one')}`, 'dim']);
  }
}
