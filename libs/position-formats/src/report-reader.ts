import { BadValue, LIMITS, parseDate, Quota, quoted } from '@clearfall/input';
import { clearingAccount, clearingContract } from './clearing-ids';
import { type Collector, detached } from './collector';
import {
  accountOf,
  hasForeignId,
  instrumentOf,
  netOf,
  type PositionReport,
  termsOf,
} from './position-report';

/** Turns one file's reports into positions. */
export class ReportReader {
  private positions = 0;
  private trades = 0;
  private refusals = 0;
  private session: string | undefined;
  private readonly seen = new Set<string>();
  private readonly quota: Quota;

  constructor(private readonly collector: Collector) {
    this.quota = new Quota(collector.file, 'reports', LIMITS.records, 300);
  }

  /** Counts a trade report, which is no position. */
  passTrade(): void {
    this.trades++;
  }

  /** Takes the report as a function, so that its own faults are also listed at its line. */
  read(line: number, parse: () => PositionReport): void {
    try {
      const report = parse();
      const { kind = '0', result = '0' } = report.fields;
      if (result !== '0') {
        this.refusals++;
        this.collector.note(
          line,
          `left out: its result is ${quoted(result)}, a refusal or "none found"`,
        );
      } else if (kind !== '0') this.trades++;
      else this.take(report, line);
    } catch (error) {
      this.collector.problems.addCaught(error, line);
    }
  }

  private take(report: PositionReport, line: number): void {
    const { collector } = this;
    const { id, date, session } = report.fields;
    const { type, net } = netOf(report);
    if (date) collector.dateAs(parseDate(date.slice(0, 10)));
    if (session && session !== (this.session ??= session)) {
      throw new BadValue(
        `is for the session ${quoted(session)}, but the positions above are for ${quoted(this.session)}`,
        'give one session in a file',
      );
    }
    const account = clearingAccount(collector, accountOf(report), line);
    const contract = clearingContract(collector, instrumentOf(report), line);
    if (id && this.isRepeat(id, `${account.index} ${contract.index} ${net}`, line)) return;
    if (contract.line === line && hasForeignId(report)) {
      const cause = 'has an id that is no clearing code, so it is named by its symbol';
      collector.note(
        line,
        `${contract.isOption ? 'option' : 'future'} ${quoted(contract.id)} ${cause}`,
      );
    }
    collector.describeContract(contract, termsOf(report), line);
    if (type === 'SOD')
      collector.note(line, 'has no closing position, so its opening one (SOD) is used');
    this.positions++;
    collector.add(account, contract, net, line);
  }

  /** A FIX session sends a message again when it is unsure that it arrived. */
  private isRepeat(id: string, content: string, line: number): boolean {
    const { collector, seen } = this;
    const key = detached(`${content} ${id}`);
    if (seen.has(key)) {
      collector.note(line, `left out: report ${quoted(id)} is a repeat`);
      return true;
    }
    this.quota.take(line, [key]);
    seen.add(key);
    collector.reportIds.push(key.slice(content.length + 1));
    return false;
  }

  /** `mayBeEmpty` is for a file that says itself that it has no reports. */
  finish(mayBeEmpty = false): void {
    const { collector, positions, trades, refusals } = this;
    collector.problems.throwIfAny();
    const tradeReports = `${trades} trade ${trades === 1 ? 'report' : 'reports'}`;
    if (positions > 0 || mayBeEmpty) {
      if (trades > 0)
        collector.notes.push({ file: collector.file, cause: `left out ${tradeReports}` });
    } else if (trades > 0) {
      collector.problems.stop({
        cause: `holds trades and no positions: it has ${tradeReports}`,
        hint: 'we need position reports: PosRpt in FIXML, or 35=AP in FIX, with request type 0',
      });
    } else {
      const why =
        refusals > 0 ? 'each report is a refusal or "none found"' : 'it has no PosRpt or 35=AP';
      collector.problems.stop({ cause: `holds no positions: ${why}` });
    }
  }
}
