import { Entry, visibleTo, type Book, type Report } from '@clearfall/contracts';
import { htmlReport } from '@clearfall/html-report';
import {
  buildReport,
  compareRuns,
  explainParty,
  partiesOf,
  serialiseReport,
} from '@clearfall/report';
import { resultsCsv, resultsWorkbook, type ResultTable } from '@clearfall/results';
import { job } from '../jobs/job';
import { pack, unpackJson } from '../jobs/packing';
import { scenarioOf, type StoredScenario } from '../runs/stored-scenario';

/** One viewer's report, and the parties that this viewer may ask about. Both are packed JSON. */
export interface BuiltReport {
  report: Uint8Array;
  parties: Uint8Array;
}

/** An account that was ported to the member is in its report, though not under it in the book. */
function partiesOfMember(member: string, book: Book, visible: Report): string[] {
  const members = book.members.filter(({ id }) => id === member);
  const accounts = book.accounts.filter((account) => account.member === member);
  return [
    ...partiesOf({ ...book, members, accounts }),
    ...visible.parties.map(({ party }) => party),
  ];
}

export const makeReport = job(
  'make-report',
  (given: { scenario: StoredScenario; entries: string[]; viewer?: string }): BuiltReport => {
    const { viewer } = given;
    const scenario = scenarioOf(given.scenario);
    const entries = given.entries.map((text) => Entry.parse(JSON.parse(text)));
    const whole = buildReport(scenario, entries);
    const report = viewer === undefined ? whole : (visibleTo(viewer, whole) as Report);
    const parties =
      viewer === undefined
        ? partiesOf(scenario.book)
        : partiesOfMember(viewer, scenario.book, report);
    return { report: pack(serialiseReport(report)), parties: pack(JSON.stringify(parties)) };
  },
);

export const explain = job('explain', ({ built, party }: { built: BuiltReport; party: string }) => {
  if (!(unpackJson(built.parties) as string[]).includes(party)) return undefined;
  return explainParty(unpackJson(built.report) as Report, party);
});

export const writeCsv = job(
  'write-csv',
  ({ report, table }: { report: Uint8Array; table: ResultTable }): Uint8Array =>
    Buffer.from(resultsCsv(unpackJson(report) as Report, table)),
);

export const writeWorkbook = job('write-workbook', (report: Uint8Array) =>
  resultsWorkbook(unpackJson(report) as Report),
);

export const compareReports = job(
  'compare-reports',
  ({ baseline, other }: Record<'baseline' | 'other', Uint8Array>): Uint8Array => {
    const variants = Object.entries({ Baseline: baseline, Other: other }).map(([label, packed]) => {
      const report = unpackJson(packed) as Report;
      return { label, description: report.name, report };
    });
    return Buffer.from(serialiseReport(compareRuns(variants)));
  },
);

export const writeHtml = job('write-html', (report: Uint8Array): Uint8Array =>
  Buffer.from(htmlReport(unpackJson(report) as Report)),
);
