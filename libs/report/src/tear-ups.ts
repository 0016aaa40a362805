import type { ReportTearUp, TornUp } from '@clearfall/contracts';
import { grouped } from '@clearfall/wording';
import { eventsOf, type Log } from './log';

/** As a share: the number taken is the defaulter's position, which a survivor may not see. */
function shareTaken({ taken, outOf }: TornUp['lines'][number]): string | undefined {
  return outOf > 0 ? `${Number(((100 * taken) / outOf).toPrecision(6))}%` : undefined;
}

function arithmetic({ quantity, held }: TornUp['rows'][number], share?: string): string {
  const holding = grouped(Math.abs(held));
  if (quantity === held) return `all ${holding} held`;
  return share
    ? `${share} of ${holding} held, in whole contracts`
    : `${grouped(Math.abs(quantity))} of ${holding} held`;
}

export function* tearUpRows(log: Log): Generator<ReportTearUp> {
  const inDefault = new Set<string>();
  for (const { cycle, date, event } of log) {
    if (event.type === 'declared') event.accounts.forEach(({ account }) => inDefault.add(account));
    if (event.type === 'ported') event.accounts.forEach(({ account }) => inDefault.delete(account));
    if (event.type !== 'torn-up') continue;
    const proRata = event.method === 'voluntary' ? [] : event.lines;
    const shares = new Map(proRata.map((line) => [line.contract, shareTaken(line)]));
    for (const row of event.rows) {
      const share = inDefault.has(row.account) ? undefined : shares.get(row.contract);
      yield {
        account: row.account,
        contract: row.contract,
        quantity: row.quantity,
        owner: row.owner,
        cycle,
        date,
        clause: event.clause,
        arithmetic: arithmetic(row, share),
        readings: event.readings,
      };
    }
  }
}

export function hasTearUps(log: Log): boolean {
  return eventsOf(log, 'torn-up').some(({ event }) => event.rows.length > 0);
}
