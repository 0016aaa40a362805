import type { IsoDate } from '@clearfall/calendar';
import type { Rates } from '@clearfall/contracts';
import { contractValue, Decimal } from '@clearfall/money';
import type { Located } from '../document/cursor';
import type { Draft } from '../draft';
import type { WrittenCycle } from './check-cycles';
import { addVariation } from './variation';

/** The `Net CashFlow` of one trade in CME's IRS trade register, in the trade's currency. */
export interface CashFlow {
  account: string;
  date: IsoDate;
  currency: string;
  amount: string;
  at: Located;
}

/**
 * Books each cash flow as variation in the first cycle on or after its value date, at that cycle's
 * rates. An account's flows in one currency are added up first, and rounded to the cent once.
 */
export function bookCashFlows(
  flows: readonly CashFlow[],
  cycles: readonly WrittenCycle[],
  openingRates: Rates,
  draft: Draft,
): void {
  if (flows.length === 0 || draft.hasUnread('rates') || draft.hasUnread('cycles')) return;
  const waiting = flows.toSorted((a, b) => (a.date < b.date ? -1 : Number(a.date > b.date)));
  const rates: Rates = { ...openingRates, USD: '1' };
  const lacking = new Set<string>();
  let next = 0;
  for (const { cycle } of cycles) {
    Object.assign(rates, cycle.rates);
    const due: CashFlow[] = [];
    for (let flow; (flow = waiting[next]) && flow.date <= cycle.date; next++) due.push(flow);
    if (due.length === 0) continue;
    for (const { currency, at } of due) {
      if (rates[currency] || lacking.has(currency)) continue;
      lacking.add(currency);
      const hint = `add the dollars that one ${currency} buys to "rates"`;
      draft.findings.add(at, [], `there is no rate for ${currency}`, hint);
    }
    addVariation(cycle, inDollars(due, rates));
    draft.findings.note(
      `The trade register's net cash flows are variation on ${cycle.date}. No trade is repriced.`,
    );
  }
  const late = waiting[next];
  if (late && cycles.length > 0) {
    draft.findings.add(late.at, [], `its value date, ${late.date}, is after the last cycle`);
  } else if (late)
    draft.findings.note("There is no cycle to take the trade register's cash flows.");
  if (lacking.size > 0 || late) draft.markUnread('positions');
}

function inDollars(flows: CashFlow[], rates: Rates): [account: string, amount: bigint][] {
  const totals = new Map<string, { account: string; currency: string; total: Decimal }>();
  for (const { account, currency, amount } of flows) {
    const total = totals.get(currency + account)?.total ?? new Decimal(0);
    totals.set(currency + account, { account, currency, total: total.plus(amount) });
  }
  return [...totals.values()].map(({ account, currency, total }) => [
    account,
    contractValue(total.toFixed(), rates[currency] ?? '0'),
  ]);
}
