export const NULL = 0;
/** Text without quotes, which YAML and JSON would take for a number if it looked like one. */
export const BARE = 1;
export const QUOTED = 2;
export const LIST = 3;
export const MAP = 4;
export const ALIAS = 5;

const WIDTH = 3;

/**
 * A parsed document as a flat run of integers, in reading order, so that a table of a million rows
 * costs no objects. Each node has a kind, an offset in the source, and one more figure: where a
 * scalar's text ends, the node after a collection, or the node that an alias stands for.
 */
export class Tape {
  length = 0;
  private cells = new Int32Array(WIDTH * 256);
  /** The few scalars whose text is not their source: those with escapes or folded lines. */
  private readonly decoded = new Map<number, string>();

  constructor(readonly source: string) {}

  add(kind: number, start: number, end = 0, text?: string): number {
    const at = this.length * WIDTH;
    if (at === this.cells.length) {
      const larger = new Int32Array(at * 2);
      larger.set(this.cells);
      this.cells = larger;
    }
    this.cells[at] = kind;
    this.cells[at + 1] = start;
    this.cells[at + 2] = end;
    if (text !== undefined) this.decoded.set(this.length, text);
    return this.length++;
  }

  close(collection: number): void {
    this.cells[collection * WIDTH + 2] = this.length;
  }

  kind(node: number): number {
    return this.cells[node * WIDTH] ?? NULL;
  }

  isText(node: number): boolean {
    const kind = this.kind(node);
    return kind === BARE || kind === QUOTED;
  }

  start(node: number): number {
    return this.cells[node * WIDTH + 1] ?? 0;
  }

  text(node: number): string {
    return this.decoded.get(node) ?? this.source.slice(this.start(node), this.end(node));
  }

  /** The node after this one and all that it holds. */
  after(node: number): number {
    const kind = this.kind(node);
    return kind === LIST || kind === MAP ? this.end(node) : node + 1;
  }

  resolve(node: number): number {
    return this.kind(node) === ALIAS ? this.end(node) : node;
  }

  private end(node: number): number {
    return this.cells[node * WIDTH + 2] ?? 0;
  }
}
