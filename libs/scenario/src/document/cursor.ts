import type { Problem } from '@clearfall/input';
import { requireRoomFor } from './limits';
import type { SourceText } from './source-text';
import { BARE, LIST, MAP, NULL, type Tape } from './tape';

export type Where = Pick<Problem, 'file' | 'line' | 'place'>;
export type Path = (string | number)[];

/** Something that a user wrote, which can say where each of its parts stands. */
export interface Located {
  where(...path: Path): Where;
}

/** One node of a document, and the way to it. */
export class Cursor implements Located {
  private readonly node: number;

  constructor(
    private readonly source: SourceText,
    private readonly tape: Tape,
    node = 0,
    private readonly parent?: Cursor,
    /** Its key in a map, or its index in a list. */
    readonly step?: string | number,
    /** The node that gives its line: a value in a map stands where its key does. */
    private readonly mark = node,
  ) {
    this.node = tape.resolve(node);
  }

  get form(): 'nothing' | 'text' | 'list' | 'map' {
    const kind = this.tape.kind(this.node);
    return kind === NULL ? 'nothing' : kind === LIST ? 'list' : kind === MAP ? 'map' : 'text';
  }

  get key(): string {
    return String(this.step);
  }

  get text(): string {
    return this.tape.text(this.node);
  }

  /** Text without quotes, such as a number of YAML's or JSON's own. */
  get isBare(): boolean {
    return this.tape.kind(this.node) === BARE;
  }

  /** How many keys and values it holds. */
  get size(): number {
    return this.tape.after(this.node) - this.node;
  }

  /** One of a map's own values, found without making a cursor for each of the others. */
  valueAt(name: string): Cursor | undefined {
    const { tape } = this;
    const end = this.form === 'map' ? tape.after(this.node) : 0;
    for (let key = this.node + 1; key < end; key = tape.after(tape.after(key))) {
      if (tape.isText(key) && tape.text(key) === name) {
        return new Cursor(this.source, tape, key + 1, this, name, key);
      }
    }
    return undefined;
  }

  /** A map's texts, if it has just these keys, each once and with text for its value. */
  textsOf(keys: readonly string[]): string[] | undefined {
    const { tape, node } = this;
    if (tape.kind(node) !== MAP || this.size !== 1 + 2 * keys.length) return undefined;
    const texts: string[] = [];
    for (let key = node + 1; key < node + this.size; key += 2) {
      const at = tape.isText(key) && tape.isText(key + 1) ? keys.indexOf(tape.text(key)) : -1;
      if (at < 0 || texts[at] !== undefined) return undefined;
      texts[at] = tape.text(key + 1);
    }
    return texts;
  }

  *items(): Generator<Cursor> {
    const { tape } = this;
    const end = tape.after(this.node);
    for (let node = this.node + 1, index = 0; node < end; node = tape.after(node)) {
      yield new Cursor(this.source, tape, node, this, index++);
    }
  }

  /** A list of one needs no brackets. */
  itemsOrSelf(): Iterable<Cursor> {
    return this.form === 'list' ? this.items() : [this];
  }

  /** A map's values in the order written, repeats included, then what `<<` merges into it. */
  entries(): Cursor[] {
    const { tape } = this;
    const entries: Cursor[] = [];
    const merged: Cursor[] = [];
    const end = tape.after(this.node);
    for (let key = this.node + 1; key < end; key = tape.after(tape.after(key))) {
      const name = tape.resolve(key);
      const text = tape.kind(name) < LIST ? tape.text(name) : '';
      const entry = new Cursor(this.source, tape, tape.after(key), this, text, key);
      const maps = text === '<<' ? entry.mapsToMerge() : undefined;
      if (maps) maps.forEach((map) => merged.push(map));
      else if (entries.push(entry) % 4096 === 0) requireRoomFor(2 * entries.length);
    }
    return merged.length === 0 ? entries : this.withMerged(entries, merged);
  }

  child(step: string | number): Cursor | undefined {
    if (this.form === 'map') return this.entries().find((entry) => entry.step === step);
    for (const item of this.form === 'list' ? this.items() : []) {
      if (item.step === step) return item;
    }
    return undefined;
  }

  /** Follows the path as far as it was written: a default stands where its row does. */
  where(...path: Path): Where {
    if (this.source.cell) return this.source.cell();
    const [step, ...rest] = path;
    const child = step === undefined ? undefined : this.child(step);
    if (child) return child.where(...rest);
    const line = this.source.lineAt(this.tape.start(this.mark));
    return { file: this.source.file, line, place: this.place() || undefined };
  }

  private place(): string {
    if (!this.parent) return '';
    const above = this.parent.place();
    if (typeof this.step === 'number') return `${above}[${this.step}]`;
    const key = /^[\w$:/-]{1,60}$/.test(this.key)
      ? this.key
      : JSON.stringify(this.key.slice(0, 60));
    return above ? `${above}.${key}` : key;
  }

  private mapsToMerge(): Cursor[] | undefined {
    const maps = [...this.itemsOrSelf()];
    return maps.every((map) => map.form === 'map') ? maps : undefined;
  }

  private withMerged(entries: Cursor[], maps: Cursor[]): Cursor[] {
    const taken = new Set(entries.map((entry) => entry.step));
    for (const map of maps) {
      const fresh = map.entries().filter(({ step }) => !taken.has(step));
      for (const { node, step, mark } of fresh) {
        taken.add(step);
        entries.push(new Cursor(this.source, this.tape, node, this, step, mark));
      }
    }
    return entries;
  }
}
