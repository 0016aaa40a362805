import { FeedLabels, MOST_SNAPSHOT_PARTS } from '@clearfall/contracts';
import { BadValue, quoted, withZoneColon } from '@clearfall/input';
import { grouped } from '@clearfall/wording';
import type { z } from 'zod';
import type { Heading } from '../decide';
import { stampOf } from '../stamp';
import { complaintOf } from './complaints';

const SomeLabels = FeedLabels.partial();
export type Labels = z.output<typeof SomeLabels>;

/** Labels, still unchecked, whose `asOf` has its zone as the schema spells it. */
export function withUsualZone(labels: unknown): unknown {
  const asOf = (labels as { asOf?: unknown } | null)?.asOf;
  return typeof asOf === 'string' ? { ...(labels as object), asOf: withZoneColon(asOf) } : labels;
}

/** Those headers that are ours. A producer's own, such as a trace's, are left alone. */
export function labelsIn(headers: Record<string, string | undefined>): Labels {
  const { data, error } = SomeLabels.safeParse(withUsualZone(headers), { reportInput: true });
  if (data) return data;
  const [issue] = error.issues;
  const [name = '', complaint] = [issue?.path.join(), issue && complaintOf(issue)];
  throw new BadValue(
    `its ${name} is ${quoted(headers[name] ?? '')}: ${complaint?.cause}`,
    complaint?.hint,
  );
}

/** What the sender says of a record may complete the record, but not contradict it. */
export function together(given: Labels, own: Labels): Labels {
  const all: Record<string, unknown> = { ...own };
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    if (name !== 'asOf' && String((all[name] ??= value)) !== String(value)) {
      const [said, sent] = [all[name], value].map((each) => quoted(String(each)));
      throw new BadValue(`says that its ${name} is ${said}, but was sent with ${sent}`);
    }
    all[name] = value;
  }
  return all;
}

function partOf({ kind, part, parts, asOf }: Labels): Heading['part'] {
  if (part === undefined && parts === undefined) return undefined;
  if (kind !== 'snapshot') throw new BadValue('has parts, which only a snapshot can have');
  const [number, of] = [Number(part), Number(parts)];
  if (!(number >= 1 && number <= of && of <= MOST_SNAPSHOT_PARTS)) {
    const hint = `give both part and parts, from 1 up to ${grouped(MOST_SNAPSHOT_PARTS)}`;
    throw new BadValue(`cannot be part ${part ?? '?'} of ${parts ?? '?'}`, hint);
  }
  if (of === 1) return undefined;
  if (asOf === undefined) throw new BadValue('has no asOf, which the parts of a snapshot share');
  return { number, of };
}

export function headingOf(labels: Labels, sentAt: string): Heading {
  const { kind, date, asOf = sentAt } = labels;
  if (!kind) throw new BadValue('states no kind', 'set kind to snapshot, update or prices');
  if (!date) throw new BadValue('states no business date', 'set date, such as 2020-04-17');
  return { kind, date, asOf: stampOf(asOf), part: partOf(labels) };
}
