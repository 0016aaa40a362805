import type { Entry, Report, Scenario } from '@clearfall/contracts';
import { formatCents, sumOf } from '@clearfall/money';
import { defaultRow, layerRows, standingsOf } from './defaults';
import { inputOf } from './input';
import { eventsOf, logOf } from './log';
import { outcomeOf } from './outcome';
import { closeOutRows, paymentRows } from './payments';
import { readingsOf, rulesOf } from './rules';
import { tearUpRows } from './tear-ups';
import { coolingOffPeriods, haircutWindows } from './timeline/spans';
import { timelineOf } from './timeline/timeline';
import { totalsOf } from './totals';
import { VERSION } from './version';

type LongTable = 'charges' | 'tearUps';

/** A report whose long tables are worked out row by row, as they are read. They can be read once. */
export type StreamedReport = Omit<Report, LongTable> & {
  [Table in LongTable]: Iterable<Report[Table][number]>;
};

/** A pure function of a scenario and its run's log, whether or not the run is closed. */
export function buildReport(scenario: Scenario, entries: readonly Entry[]): Report {
  const report = streamReport(scenario, entries);
  return { ...report, charges: [...report.charges], tearUps: [...report.tearUps] };
}

export function streamReport(scenario: Scenario, entries: readonly Entry[]): StreamedReport {
  const log = logOf(scenario.cycles, entries);
  const standings = standingsOf(log);
  return {
    name: scenario.name,
    outcome: outcomeOf(standings, log),
    uncovered: formatCents(sumOf(standings, ({ short }) => short)),
    rules: rulesOf(scenario.rules),
    input: inputOf(scenario),
    version: VERSION,
    defaults: standings.map((standing) => defaultRow(standing, scenario.book.members)),
    layers: standings.flatMap(layerRows),
    coolingOffPeriods: coolingOffPeriods(log),
    haircutWindows: haircutWindows(log),
    ...totalsOf(scenario.book, log),
    timeline: timelineOf(scenario.cycles, log),
    readings: readingsOf(log),
    charges: paymentRows(eventsOf(log, 'charged')),
    recoveries: [...paymentRows(eventsOf(log, 'recovered'))],
    tearUps: tearUpRows(log),
    closeOutValues: closeOutRows(log),
  };
}
