import type { Cycle, Happening, ReportCycle, RunEvent } from '@clearfall/contracts';
import { defaultKey } from '@clearfall/decider';
import { formatCents } from '@clearfall/money';
import type { Log } from '../log';
import { DEFAULT_TELLERS } from './defaults';
import type { Tellers } from './happening';
import { LIQUIDATION_TELLERS } from './liquidations';
import { SETTLEMENT_TELLERS } from './settlement';
import { WATERFALL_TELLERS } from './waterfall';

type Balances = Map<string, ReportCycle['balances'][number]>;

const TELLERS: Tellers = {
  ...DEFAULT_TELLERS,
  ...LIQUIDATION_TELLERS,
  ...WATERFALL_TELLERS,
  ...SETTLEMENT_TELLERS,
};

function tell(event: RunEvent): Happening[] {
  const teller = TELLERS[event.type] as ((event: RunEvent) => Happening[]) | undefined;
  return teller?.(event) ?? [];
}

function keepBalance(balances: Balances, event: RunEvent): void {
  if (event.type !== 'declared' && event.type !== 'loss-determined' && event.type !== 'shortfall') {
    return;
  }
  const before = balances.get(defaultKey(event));
  balances.set(defaultKey(event), {
    default: event.default,
    waterfall: event.waterfall,
    loss: event.type === 'loss-determined' ? formatCents(event.loss) : (before?.loss ?? '0.00'),
    short: event.type === 'shortfall' ? formatCents(event.amount) : (before?.short ?? '0.00'),
  });
}

export function timelineOf(cycles: readonly Cycle[], log: Log): ReportCycle[] {
  const eventsByCycle = cycles.map((): RunEvent[] => []);
  for (const { cycle, event } of log) eventsByCycle[cycle - 1]?.push(event);
  const balances: Balances = new Map();
  return cycles.map(({ date, session }, index) => {
    const events = eventsByCycle[index] ?? [];
    for (const event of events) keepBalance(balances, event);
    const happenings = events.flatMap(tell);
    return { cycle: index + 1, date, session, happenings, balances: [...balances.values()] };
  });
}
