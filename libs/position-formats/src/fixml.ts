import { BadValue, LIMITS, pastLimit, quoted } from '@clearfall/input';
import type { XmlFormatReader } from './clearing-xml';
import type { Collector } from './collector';
import { type Field, FIELDS, type PositionReport } from './position-report';
import { ReportReader } from './report-reader';

interface Element {
  name: string;
  attributes: Record<string, string>;
  line: number;
  children: Element[];
}

function attribute(element: Element | undefined, ...names: string[]): string | undefined {
  return names.map((name) => element?.attributes[name]?.trim()).find(Boolean);
}

/** Only direct children: a `Qty` may hold a `Pty` of its own. */
function childrenOf({ children }: Element, wanted: string): Element[] {
  return children.filter(({ name }) => name === wanted);
}

function reportOf(report: Element): PositionReport {
  const [instrument, another] = childrenOf(report, 'Instrmt');
  if (another) throw new BadValue('has more than one Instrmt');
  const fields: PositionReport['fields'] = {};
  for (const [field, { of, names }] of Object.entries(FIELDS)) {
    fields[field as Field] = attribute(of === 'report' ? report : instrument, ...names);
  }
  const parties = childrenOf(report, 'Pty').map((party) => ({
    id: attribute(party, 'ID'),
    role: attribute(party, 'R', 'Role'),
    subIds: childrenOf(party, 'Sub').map((sub) => ({
      id: attribute(sub, 'ID'),
      type: attribute(sub, 'Typ'),
    })),
  }));
  const quantities = childrenOf(report, 'Qty').map((quantity) => ({
    type: attribute(quantity, 'Typ'),
    long: attribute(quantity, 'Long'),
    short: attribute(quantity, 'Short'),
  }));
  return { fields, parties, quantities };
}

/** FIXML 4.4 and 5.0. One report at a time is held in memory. */
export class FixmlReader implements XmlFormatReader {
  private readonly reports: ReportReader;
  private readonly path: Element[] = [];
  /** The depth of the open report, and how many elements it has. */
  private report: { depth: number; size: number } | undefined;
  private messagesInBatch = 0;
  private saysEmpty = false;

  constructor(private readonly collector: Collector) {
    this.reports = new ReportReader(collector);
  }

  open(name: string, attributes: Record<string, string>, line: number): void {
    const element = { name, attributes, line, children: [] };
    const parent = this.path.at(-1);
    if (name === 'Hdr')
      this.collector.sentAt = attribute(element, 'OrigSnt', 'Snt') ?? this.collector.sentAt;
    if (this.report) {
      if (++this.report.size > LIMITS.xmlElements) {
        throw pastLimit(this.collector.file, line, LIMITS.xmlElements, 'elements in a report');
      }
      if (name === 'PosRpt')
        this.collector.problems.add({ line, cause: 'is inside another PosRpt' });
      parent?.children.push(element);
    } else {
      if (name === 'PosRpt') this.report = { depth: this.path.length, size: 0 };
      if (name === 'TrdCaptRpt' || name === 'ExecRpt') this.reports.passTrade();
      if (name === 'Batch') this.messagesInBatch = 0;
      if (parent?.name === 'Batch' && name !== 'Hdr') this.messagesInBatch++;
    }
    this.path.push(element);
  }

  close(): void {
    const element = this.path.pop();
    if (element && this.report?.depth === this.path.length) {
      this.report = undefined;
      this.reports.read(element.line, () => reportOf(element));
    } else if (element?.name === 'Batch' && !this.report) this.closeBatch(element);
  }

  private closeBatch(batch: Element): void {
    const { collector, messagesInBatch } = this;
    const total = attribute(batch, 'TotMsg');
    if (total !== undefined && Number(total) !== messagesInBatch) {
      const cause = `the batch's TotMsg is ${quoted(total)}, but it holds ${messagesInBatch} messages`;
      collector.problems.add({ line: batch.line, cause });
    }
    this.saysEmpty ||= total === '0';
    collector.isSnapshot = (collector.isSnapshot ?? true) && attribute(batch, 'ProcMode') === '1';
  }

  finish(): 'fixml' {
    this.reports.finish(this.saysEmpty);
    return 'fixml';
  }
}
