import type { Charged, Declared, Payments, Ported, RunEvent } from '@clearfall/contracts';
import { defaultId, withDefault } from '@clearfall/decider';
import { type Run, tell } from './run';

/** Who must hear of what. This is the only way that one service learns another's facts. */
export function relay(run: Run, event: RunEvent): void {
  switch (event.type) {
    case 'declared':
      return declared(run, event);
    case 'default-opened': {
      const id = defaultId(event);
      run.defaults = [...run.defaults, { period: event.period, short: 0n, ofVariation: 0n, ...id }];
      const deposits = [{ amount: event.deposit.amount, ...id }];
      return tell(run, 'default-management', { type: 'note-deposits', deposits });
    }
    case 'losses-booked':
    case 'customer-surplus-applied':
      run.lossesMoved = true;
      return;
    case 'loss-determined':
      run.coverNeeded = true;
      return tell(run, 'waterfall', { type: 'note-losses', losses: [event] });
    case 'ranked':
      run.coverNeeded = true;
      return tell(run, 'waterfall', { type: 'note-ranks', ranked: event });
    case 'reserves-changed':
      run.lossesMoved = run.coverNeeded = true;
      return tell(run, 'waterfall', { type: 'note-reserves', reserves: event });
    case 'charged':
      return charged(run, event);
    case 'recovered':
      return recovered(run, paymentsOf(event));
    case 'shortfall':
      run.defaults = withDefault(run.defaults, event, () => ({
        short: event.amount,
        ofVariation: event.ofVariation,
      }));
      return;
    case 'replenishment-owed':
      run.replenishBy = event.by;
      return;
    case 'positions-moved':
      return tell(run, 'settlement', {
        type: 'note-positions',
        ended: event.ended,
        taken: event.taken,
      });
    case 'torn-up':
      return tell(run, 'settlement', { type: 'note-positions', ended: event.rows, taken: [] });
    case 'ported':
      return ported(run, event);
    case 'withdrawn': {
      const { owner: member, waterfall } = event;
      return tell(run, 'default-management', { type: 'note-withdrawal', member, waterfall });
    }
    case 'closed-out': {
      const { cause, waterfalls, member } = event;
      if (cause !== 'bankruptcy' && cause !== 'election') return;
      return tell(run, 'default-management', { type: 'note-close-out', waterfalls, member });
    }
    case 'window-set':
      run.windows = { ...run.windows, [event.waterfall]: event };
      return;
    case 'window-closed':
      run.windows = { ...run.windows, [event.waterfall]: undefined };
      return;
  }
}

function declared(run: Run, event: Declared): void {
  const id = defaultId(event);
  const accounts = event.accounts.map(({ account, index }) => ({ account, index, ...id }));
  run.accountsInDefault = [...run.accountsInDefault, ...accounts];
  run.lossesMoved = true;
  for (const service of ['settlement', 'tear-up', 'recovery'] as const) {
    tell(run, service, { type: 'note-defaults', defaults: [event] });
  }
}

function ported(run: Run, event: Ported): void {
  const gone = new Set(event.accounts.map(({ account }) => account));
  run.accountsInDefault = run.accountsInDefault.filter(({ account }) => !gone.has(account));
  run.lossesMoved = true;
  tell(run, 'settlement', { type: 'note-porting', ported: event });
  tell(run, 'tear-up', { type: 'note-porting', ported: event });
}

function paymentsOf({ default: member, waterfall, layer, total, rows }: Payments): Payments {
  return { default: member, waterfall, layer, total, rows };
}

function isSettlements({ layer }: Payments): boolean {
  return layer === 'voluntary-contribution' || layer === 'gains-haircut';
}

function charged(run: Run, event: Charged): void {
  if (event.layer === 'customer-collateral' || event.layer === 'defaulter-collateral') return;
  const payments = paymentsOf(event);
  tell(run, 'recovery', { type: 'note-charges', charges: [payments] });
  // The waterfall knows of a payback already, since it passed on the gain.
  if (isSettlements(event) && event.total > 0n) {
    tell(run, 'waterfall', { type: 'note-charges', charges: [{ ...payments, rows: [] }] });
  }
}

function recovered(run: Run, payments: Payments): void {
  const rows = isSettlements(payments) ? [] : payments.rows;
  tell(run, 'waterfall', { type: 'note-recoveries', recoveries: [{ ...payments, rows }] });
  if (isSettlements(payments)) {
    tell(run, 'settlement', { type: 'note-recoveries', recoveries: [payments] });
  }
}
