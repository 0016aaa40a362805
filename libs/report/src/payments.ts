import type { Charged, Recovered, ReportCloseOutValue, ReportPayment } from '@clearfall/contracts';
import { formatCents } from '@clearfall/money';
import { dollars, rowExplainer } from '@clearfall/wording';
import { type Dated, eventsOf, type Log } from './log';

export function* paymentRows(events: Dated<Charged | Recovered>[]): Generator<ReportPayment> {
  for (const { cycle, date, event } of events) {
    const explain = rowExplainer(event.working);
    for (const { party, owner, amount, amounts } of event.rows) {
      if (amount === 0n) continue;
      const payment: ReportPayment = {
        default: event.default,
        waterfall: event.waterfall,
        layer: event.layer,
        party,
        amount: formatCents(amount),
        owner,
        cycle,
        date,
        clause: event.clause,
        arithmetic: explain(amount, amounts),
        readings: event.readings,
      };
      if (event.type === 'charged' && event.rank) payment.rank = event.rank;
      if (event.type === 'charged' && event.due) {
        payment.due = { date: event.due.date, time: event.due.time };
      }
      yield payment;
    }
  }
}

export function closeOutRows(log: Log): ReportCloseOutValue[] {
  return eventsOf(log, 'closed-out').flatMap(({ cycle, date, event }) =>
    event.rows.map((row) => ({
      party: row.party,
      nettingSet: row.nettingSet,
      cause: event.cause,
      variation: formatCents(row.variation),
      extinguished: formatCents(row.extinguished),
      bonds: formatCents(row.bonds),
      deposit: formatCents(row.deposit),
      value: formatCents(row.value),
      owner: row.owner,
      cycle,
      date,
      clause: event.clause,
      arithmetic:
        `${dollars(row.variation)} of variation - ${dollars(row.extinguished)} extinguished` +
        ` + ${dollars(row.bonds)} of bonds + ${dollars(row.deposit)} of deposits`,
      readings: event.readings,
    })),
  );
}
