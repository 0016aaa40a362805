import { grouped } from '@clearfall/wording';
import {
  type AliasEvent,
  type Event,
  EVENT_ID,
  getScalarValue,
  type MappingEvent,
  parseEvents,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
  YAMLException,
} from 'js-yaml';
import { DOCUMENT_LIMITS, DocumentFault, nestedTooDeep, requireRoomFor } from './limits';
import { syntaxHint } from './syntax-hints';
import { ALIAS, BARE, LIST, MAP, NULL, QUOTED, Tape } from './tape';

const NULLS = new Set(['', '~', 'null', 'Null', 'NULL']);
const HARMLESS_TAG = /^!!(str|int|float|bool|map|seq|timestamp)$/;

/** How much of the document lies before some point, with its aliases written out. */
interface Extent {
  values: number;
  characters: number;
}

/** Only the parser's events are used, so no scalar is ever taken for a number or a date. */
export function tapeOfYaml(source: string): Tape {
  requireRoomFor(estimateValues(source));
  const builder = new TapeBuilder(source);
  for (const event of eventsOf(source)) builder.take(event);
  if (builder.tape.length === 0) builder.tape.add(NULL, 0);
  return builder.tape;
}

/** Each value needs one of these marks. The parser holds all its events at once, so count first. */
function estimateValues(source: string): number {
  const marks = /[,:?[{]|-\s/g;
  let count = 0;
  while (count <= DOCUMENT_LIMITS.values && marks.test(source)) count++;
  return count;
}

function eventsOf(source: string): Event[] {
  try {
    return parseEvents(source, { maxDepth: DOCUMENT_LIMITS.nesting + 2 });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const offset = error.mark?.position;
    if (error.reason.includes('maxDepth')) throw nestedTooDeep(offset);
    const cause = `is not valid YAML or JSON: ${error.reason}`;
    throw new DocumentFault(cause, offset, syntaxHint(source, offset ?? 0, error.reason));
  }
}

class TapeBuilder {
  readonly tape: Tape;
  private readonly open: { node: number; anchor?: string; before: Extent; height: number }[] = [];
  private readonly anchors = new Map<string, Extent & { node: number; height: number }>();
  private readonly read: Extent = { values: 0, characters: 0 };
  private readonly aliased: Extent = { values: 0, characters: 0 };
  /** An empty value has no offset of its own, and takes that of whatever came before it. */
  private offset = 0;

  constructor(private readonly source: string) {
    this.tape = new Tape(source);
  }

  take(event: Event): void {
    if (event.type === EVENT_ID.POP) this.close();
    else if (event.type === EVENT_ID.ALIAS) this.alias(event);
    else if (event.type !== EVENT_ID.DOCUMENT) this.node(event);
  }

  private node(event: ScalarEvent | MappingEvent | SequenceEvent): void {
    const isScalar = event.type === EVENT_ID.SCALAR;
    const start = isScalar ? event.valueStart : event.start;
    if (start >= 0) this.offset = start;
    if (this.open.length === 0 && start < 0) return;
    if (this.open.length === 0 && this.tape.length > 0) {
      throw new DocumentFault('holds a second document', start, 'keep one scenario in a file');
    }
    const tag = this.slice(event.tagStart, event.tagEnd);
    if (tag && !HARMLESS_TAG.test(tag)) {
      throw new DocumentFault('YAML tags are not read', event.tagStart, 'put the text in quotes');
    }
    const anchor = this.slice(event.anchorStart, event.anchorEnd);
    const before = anchor === undefined ? this.read : { ...this.read };
    this.read.values++;
    if (isScalar) return this.remember(anchor, this.scalar(event, tag === '!!str'), before, 0);

    if (this.open.length === DOCUMENT_LIMITS.nesting) throw nestedTooDeep(start);
    const node = this.tape.add(event.type === EVENT_ID.MAPPING ? MAP : LIST, this.offset);
    this.open.push({ node, anchor, before, height: 1 });
  }

  private scalar(event: ScalarEvent, taggedAsText: boolean): number {
    if (event.valueStart < 0) return this.tape.add(NULL, this.offset, this.offset);
    const text = getScalarValue(this.source, event);
    const bare = event.style === SCALAR_STYLE.PLAIN && !taggedAsText;
    const kind = bare ? (NULLS.has(text) ? NULL : BARE) : QUOTED;
    this.read.characters += text.length;
    return this.tape.add(kind, event.valueStart, event.valueEnd, event.fast ? undefined : text);
  }

  private close(): void {
    const collection = this.open.pop();
    if (!collection) return;
    this.tape.close(collection.node);
    this.remember(collection.anchor, collection.node, collection.before, collection.height);
    this.deepen(collection.height);
  }

  /** Nesting is counted through aliases too, so that no reader's recursion can run away. */
  private deepen(height: number): void {
    if (this.open.length + height > DOCUMENT_LIMITS.nesting) throw nestedTooDeep(this.offset);
    const parent = this.open.at(-1);
    if (parent) parent.height = Math.max(parent.height, height + 1);
  }

  /** An anchor counts only once its node has ended, so no alias can lie inside its own target. */
  private remember(anchor: string | undefined, node: number, before: Extent, height: number): void {
    if (anchor === undefined) return;
    const values = this.read.values - before.values;
    const characters = this.read.characters - before.characters;
    this.anchors.set(anchor, { node, values, characters, height });
  }

  private alias({ anchorStart, anchorEnd }: AliasEvent): void {
    const target = this.anchors.get(this.source.slice(anchorStart, anchorEnd));
    if (!target) {
      const cause = 'this alias names no anchor that has ended before it';
      throw new DocumentFault(cause, anchorStart, 'put text that begins with * in quotes');
    }
    for (const extent of [this.read, this.aliased]) {
      extent.values += target.values;
      extent.characters += target.characters;
    }
    const { aliasedValues, aliasedCharacters } = DOCUMENT_LIMITS;
    if (this.aliased.values > aliasedValues || this.aliased.characters > aliasedCharacters) {
      const [values, characters] = [aliasedValues, aliasedCharacters].map(grouped);
      const cause = `aliases add more than the limit of ${values} values or ${characters} characters`;
      throw new DocumentFault(cause, anchorStart);
    }
    this.offset = anchorStart;
    this.deepen(target.height);
    this.tape.add(ALIAS, anchorStart, target.node);
  }

  private slice(start: number, end: number): string | undefined {
    return start < 0 ? undefined : this.source.slice(start, end);
  }
}
