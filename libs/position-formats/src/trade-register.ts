import { BadValue, LIMITS, parseDate, parseDecimal, Quota, quoted } from '@clearfall/input';
import type { Layout, RowHandler, Table } from '@clearfall/tables';
import { clearingAccount, requireClass } from './clearing-ids';
import { type Collector, detached } from './collector';
import { inColumn } from './plain-table';

/** CME's IRS trade register (IRSTR): the few of its columns that we need. */
export const REGISTER: Layout = {
  name: 'trade register',
  leastFound: 5,
  columns: [
    { name: 'Value Date', required: true },
    { name: 'Firm ID', required: true, text: true },
    { name: 'Position Account ID', required: true, text: true },
    { name: 'ORIGIN', required: true, text: true },
    { name: 'Cleared Trade ID', required: true, text: true },
    { name: 'Currency', required: true, text: true },
    { name: 'Direction', required: true, text: true },
    { name: 'Notional', required: true },
    { name: 'Net CashFlow', required: true },
    { name: 'NPV' },
    { name: 'Status', text: true },
    // It is month first even where every other date is day first, so it must not decide the order.
    { name: 'EXEC_TIME', text: true },
  ],
};

function signedNotional(notional: string, direction: string): string {
  if (notional.startsWith('-')) throw new BadValue(`the notional ${notional} is negative`);
  if (/^(r|rec|receive)$/i.test(direction)) return notional;
  if (/^(p|pay)$/i.test(direction)) return notional === '0' ? notional : `-${notional}`;
  throw new BadValue(`the direction ${quoted(direction)} is neither P nor R`);
}

export function registerRows(table: Table, collector: Collector): RowHandler {
  const seen = new Map<string, number>();
  const quota = new Quota(collector.file, 'trades', LIMITS.records, 800);
  const amount = (name: string, text = ''): string =>
    text === '' ? '0' : inColumn(table, name, () => parseDecimal(text, table.spelling));
  return (values, line) => {
    const [day = '', firm, number, origin = '', id = '', currency = '', direction = ''] = values;
    const [notional, netCashFlow, npv, status] = values.slice(7);
    quota.take(line, [id]);
    if (id === '') throw new BadValue('has no Cleared Trade ID');
    if (!/^[a-z]{3}$/i.test(currency)) throw new BadValue(`${quoted(currency)} is not a currency`);
    const isHouse = inColumn(table, 'ORIGIN', () => requireClass(origin)) === 'house';
    const accountClass = isHouse ? 'house' : 'swaps-customer';
    const account = clearingAccount(collector, { firm, number, class: accountClass }, line);
    account.waterfall = 'irs';
    const trade = {
      line,
      id: detached(id),
      account,
      date: inColumn(table, 'Value Date', () => parseDate(day, table.spelling)),
      currency: currency.toUpperCase(),
      notional: signedNotional(amount('Notional', notional), direction),
      netCashFlow: amount('Net CashFlow', netCashFlow),
      npv: amount('NPV', npv),
    };
    const key = [account.index, trade.date, trade.currency, trade.notional, trade.id].join(' ');
    const first = seen.get(key);
    if (first) throw new BadValue(`trade ${quoted(id)} is repeated from line ${first}`);
    seen.set(key, line);
    if (status && status.toUpperCase() !== 'CLEARED') {
      collector.note(
        line,
        `trade ${quoted(id)} is ${quoted(status)}, and its cash flow is counted`,
      );
    }
    if (trade.date > (collector.date ?? '')) collector.date = trade.date;
    collector.trades.push(trade);
  };
}
