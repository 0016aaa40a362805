import { parseQuantity } from '@clearfall/input';
import type { Layout, RowHandler, Table } from '@clearfall/tables';
import { clearingAccount, clearingContract, requireClass } from './clearing-ids';
import type { Collector } from './collector';
import { ACCOUNT_HEADERS, inColumn, MEMBER_HEADERS, QUANTITY_HEADERS } from './plain-table';
import { type IsListed, mayBeLabel, TotalsRows } from './totals-rows';
import type { UnreadColumns } from './unread-columns';

/** A portfolio for CME CORE, the margin calculator. It has no origin, unless a user adds one. */
export const CORE: Layout = {
  name: 'portfolio',
  columns: [
    { name: 'member', synonyms: MEMBER_HEADERS, text: true },
    { name: 'account', synonyms: ACCOUNT_HEADERS, required: true, text: true },
    { name: 'exchange', synonyms: ['exch'], required: true, text: true },
    { name: 'CC Code', synonyms: ['clearing code', 'product code'], required: true, text: true },
    { name: 'Period Code', synonyms: ['period', 'contract month'], required: true, text: true },
    { name: 'Put / Call', synonyms: ['call / put', 'p/c'], text: true },
    { name: 'strike', synonyms: ['strike price'] },
    { name: 'quantity', synonyms: QUANTITY_HEADERS, required: true },
    { name: 'class', synonyms: ['origin'], text: true },
  ],
};

export function coreRows(
  table: Table,
  collector: Collector,
  unread: UnreadColumns,
  isListed: IsListed,
): RowHandler {
  const { spelling } = table;
  const totals = new TotalsRows(table, collector, isListed);
  return (values, line, cells) => {
    const [
      firm = '',
      number = '',
      exchange,
      code = '',
      period,
      putOrCall,
      strike,
      net = '',
      origin,
    ] = values;
    const quantity = inColumn(table, 'quantity', () => parseQuantity(net, spelling));
    const names = [firm, number, code];
    if (names.some(mayBeLabel) && totals.leavesOut(names, quantity, line)) return;
    const accountClass = origin ? requireClass(origin) : undefined;
    const account = clearingAccount(collector, { firm, number, class: accountClass }, line);
    const series = { exchange, code, period, putOrCall, strike };
    const contract = clearingContract(collector, series, line, spelling);
    totals.count(account, contract, quantity);
    unread.watch(cells, contract, quantity, line);
    collector.add(account, contract, quantity, line);
  };
}
