import type { ReportPeriod, ReportWindow, Waterfall } from '@clearfall/contracts';
import { eventsOf, type Log } from '../log';

export function coolingOffPeriods(log: Log): ReportPeriod[] {
  const periods = new Map<string, ReportPeriod>();
  for (const { event } of eventsOf(log, 'default-opened')) {
    const { waterfall, period, firstDay, lastDay } = event;
    const key = `${waterfall} ${period}`;
    const defaults = [...(periods.get(key)?.defaults ?? []), event.default];
    periods.set(key, { waterfall, period, firstDay, lastDay, defaults });
  }
  return [...periods.values()];
}

export function haircutWindows(log: Log): ReportWindow[] {
  const windows: ReportWindow[] = [];
  const openIn = (waterfall: Waterfall): ReportWindow | undefined =>
    windows.find((window) => window.waterfall === waterfall && !window.closedInCycle);
  for (const { cycle, event } of log) {
    if (event.type === 'window-set') {
      const { waterfall, period, firstDay, lastDay, days } = event;
      const open = openIn(waterfall);
      if (open) Object.assign(open, { lastDay, days });
      else windows.push({ waterfall, period, firstDay, lastDay, days });
    } else if (event.type === 'window-closed') {
      const open = openIn(event.waterfall);
      if (open) open.closedInCycle = cycle;
    }
  }
  return windows;
}
