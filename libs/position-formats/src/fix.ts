import { BadValue, LIMITS, pastLimit, quoted } from '@clearfall/input';
import type { TextContent } from '@clearfall/tables';
import type { Collector } from './collector';
import { type Field, FIELDS, type PositionReport } from './position-report';
import { ReportReader } from './report-reader';

const SOH = '\x01';
// A log shows the separator as a bar or as ^A, and may put a time before each message.
const START = `8=FIXT?\\.\\d\\.\\d(${SOH}|\\||\\^A)9=`;
const SEPARATOR = `(?:${SOH}|\\||\\^A)`;
/** Outside a message, these fields are what is left of one. */
const REMNANT = new RegExp(`${SEPARATOR}(?:35=AP${SEPARATOR}|10=\\d{3}(?!\\d))`);
const LONGEST_START = 16;
const FIELD_OF_TAG = new Map(
  Object.entries(FIELDS).map(([field, { tag }]) => [String(tag), field as Field]),
);
/** Their values are raw bytes, which may hold the separator. */
const DATA_TAGS = ['89', '91', '96', '213', '349', '351', '355', '363', '365', '619', '622'];
const SENDING_TIMES = ['122', '52'].map((tag) => new RegExp(`${SOH}${tag}=([^${SOH}]+)`));
const TRADE_TYPES = ['AE', '8'];

export function looksLikeFix(head: string): boolean {
  return new RegExp(`${START}|${SEPARATOR}9=\\d+${SEPARATOR}35=AP${SEPARATOR}`).test(head);
}

function lineBreaksIn(text: string): number {
  return text.match(/\n|\r(?!\n|$)/g)?.length ?? 0;
}

/** Tag 9 counts the body's bytes, and tag 10 sums all before it. The sender's encoding is unknown. */
function checkFrame(message: string): void {
  const trailer = message.lastIndexOf(`${SOH}10=`) + 1;
  const [begin = '', length = ''] = message.split(SOH, 2);
  const framed = message.slice(0, trailer);
  const bodyOf = (bytes: Buffer): number => bytes.length - begin.length - length.length - 2;
  const [utf8, latin1] = [Buffer.from(framed), Buffer.from(framed, 'latin1')];
  const bytes = [utf8, latin1].find((each) => bodyOf(each) === Number(length.slice(2)));
  const hint = 'the message was changed or cut after it was sent';
  if (!bytes) {
    throw new BadValue(
      `the body length (tag 9) is ${quoted(length.slice(2))}, but should be ${bodyOf(utf8)}`,
      hint,
    );
  }
  const sum = String(bytes.reduce((total, byte) => total + byte, 0) % 256).padStart(3, '0');
  const stated = message.slice(trailer + 3);
  if (stated !== sum)
    throw new BadValue(`the checksum (tag 10) is ${stated}, but should be ${sum}`, hint);
}

function fieldsOf(message: string): [tag: string, value: string][] {
  const fields: [string, string][] = [];
  for (const field of message.split(SOH)) {
    const [, tag, value = ''] = /^(\d+)=(.*)$/s.exec(field) ?? [];
    if (tag !== undefined) fields.push([tag, value.trim()]);
    else if (!DATA_TAGS.includes(fields.at(-1)?.[0] ?? '')) {
      throw new BadValue(`${quoted(field)} is not a field of the form tag=value`);
    }
  }
  return fields;
}

/** No tag belongs to two groups, so each one completes the entry last opened in its group. */
function reportOf(message: string): PositionReport {
  checkFrame(message);
  const report: PositionReport = { fields: {}, parties: [], quantities: [] };
  const { fields, parties, quantities } = report;
  const counts = new Map<string, string>();
  for (const [tag, value] of fieldsOf(message)) {
    const set = <K extends string>(entry: Partial<Record<K, string>> | undefined, key: K): void => {
      if (!entry) throw new BadValue(`tag ${tag} is outside its group`);
      if (entry[key] !== undefined) throw new BadValue(`tag ${tag} is repeated`);
      if (value !== '') entry[key] = value;
    };
    const field = FIELD_OF_TAG.get(tag);
    if (field) set(fields, field);
    else if (tag === '453' || tag === '702') counts.set(tag, value);
    else if (tag === '448') parties.push({ id: value, subIds: [] });
    else if (tag === '452') set(parties.at(-1), 'role');
    else if (tag === '523') parties.at(-1)?.subIds.push({ id: value });
    else if (tag === '803') set(parties.at(-1)?.subIds.at(-1), 'type');
    else if (tag === '703') quantities.push({ type: value });
    else if (tag === '704') set(quantities.at(-1), 'long');
    else if (tag === '705') set(quantities.at(-1), 'short');
  }
  for (const [tag, { length }] of [
    ['453', parties],
    ['702', quantities],
  ] as const) {
    const count = counts.get(tag) ?? '0';
    if (Number(count) !== length) {
      throw new BadValue(`tag ${tag} counts ${quoted(count)} entries, but its group has ${length}`);
    }
  }
  return report;
}

/** A message that is sent again keeps its first time in tag 122. */
function sendingTimeOf(message: string): string | undefined {
  return SENDING_TIMES.map((tag) => tag.exec(message)?.[1]).find(Boolean);
}

/** Cuts a stream into messages, with or without line breaks between them. */
class Framer {
  private text = '';
  private line = 1;
  private lastLost = 0;

  constructor(
    private readonly collector: Collector,
    private readonly onMessage: (message: string, line: number) => void,
  ) {}

  /** A message runs to its checksum, which must come before the next message starts. */
  write(chunk: string, isLast: boolean): void {
    const text = this.text + chunk;
    const starts = [...text.matchAll(new RegExp(START, 'g'))];
    this.refuseRemnant(text.slice(0, starts[0]?.index), 0);
    let done = 0;
    const skipTo = (end: number): void => {
      this.line += lineBreaksIn(text.slice(done, end));
      done = end;
    };
    for (const [count, { index, 1: separator = SOH }] of starts.entries()) {
      skipTo(index);
      const end = starts[count + 1]?.index;
      if (end !== undefined || isLast) this.take(text.slice(index, end).replaceAll(separator, SOH));
    }
    if (starts.length === 0) skipTo(Math.max(0, text.length - LONGEST_START));
    this.text = text.slice(done);
    if (this.text.length > LIMITS.recordCharacters) {
      throw pastLimit(
        this.collector.file,
        this.line,
        LIMITS.recordCharacters,
        'characters in a message',
      );
    }
  }

  private take(text: string): void {
    const { line, collector } = this;
    const checksum = new RegExp(`${SOH}10=\\d{3}(?!\\d)`).exec(text);
    if (!checksum) {
      return collector.problems.add({ line, cause: 'the message is cut short: it has no tag 10' });
    }
    const end = checksum.index + checksum[0].length;
    this.onMessage(text.slice(0, end), line);
    this.refuseRemnant(text, end);
  }

  /** `text` begins on the current line, and is outside any message from `from` on. */
  private refuseRemnant(text: string, from: number): void {
    const found = REMNANT.exec(text.slice(from));
    if (!found) return;
    const line = this.line + lineBreaksIn(text.slice(0, from + found.index + 1));
    if (line === this.lastLost) return;
    this.lastLost = line;
    const hint = 'a message begins like 8=FIX.4.4';
    this.collector.problems.add({ line, cause: 'a message has lost its start', hint });
  }
}

/** FIX tag=value messages. Those of any type but `35=AP` are skipped. */
export async function readFix({ chunks }: TextContent, collector: Collector): Promise<'fix'> {
  const reports = new ReportReader(collector);
  const framer = new Framer(collector, (message, line) => {
    const type = new RegExp(`${SOH}35=(\\w+)`).exec(message)?.[1];
    if (type === undefined)
      collector.problems.add({ line, cause: 'the message has no type (tag 35)' });
    else if (type === 'AP') {
      collector.sentAt = sendingTimeOf(message) ?? collector.sentAt;
      reports.read(line, () => reportOf(message));
    } else if (TRADE_TYPES.includes(type)) reports.passTrade();
  });
  for await (const chunk of chunks) framer.write(chunk, false);
  framer.write('', true);
  reports.finish();
  return 'fix';
}
