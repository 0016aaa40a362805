import { parseQuantity } from '@clearfall/input';
import type { Layout, RowHandler, Table } from '@clearfall/tables';
import { clearingAccount, clearingContract, requireClass } from './clearing-ids';
import type { Collector } from './collector';
import { ACCOUNT_HEADERS, inColumn, MEMBER_HEADERS, QUANTITY_HEADERS } from './plain-table';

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

export function coreRows(table: Table, collector: Collector): RowHandler {
  const { spelling } = table;
  return ([firm, number, exchange, code, period, putOrCall, strike, net = '', origin], line) => {
    const accountClass = origin ? requireClass(origin) : undefined;
    collector.add(
      clearingAccount(collector, { firm, number, class: accountClass }, line),
      clearingContract(collector, { exchange, code, period, putOrCall, strike }, line, spelling),
      inColumn(table, 'quantity', () => parseQuantity(net, spelling)),
      line,
    );
  };
}
