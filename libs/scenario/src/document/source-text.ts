import type { Where } from './cursor';

const STRIDE = 4096;

/** A file's text, which can turn an offset into a line. */
export class SourceText {
  /** The line at every `STRIDE`th character, as far as any has been asked for. */
  private readonly milestones = [1];

  constructor(
    readonly file: string,
    private readonly text: string,
    /** For text from one cell of a table, all of which stands there. */
    readonly cell?: () => Where,
  ) {}

  lineAt(offset: number): number {
    const { milestones } = this;
    const nearest = Math.floor(offset / STRIDE);
    for (let last = milestones.length - 1; last < nearest; last++) {
      milestones.push((milestones[last] ?? 1) + this.breaks(last * STRIDE, (last + 1) * STRIDE));
    }
    return (milestones[nearest] ?? 1) + this.breaks(nearest * STRIDE, offset);
  }

  private breaks(from: number, to: number): number {
    let count = 0;
    for (let at = from; at < to; at++) {
      const code = this.text.charCodeAt(at);
      if (code === 10 || (code === 13 && this.text.charCodeAt(at + 1) !== 10)) count++;
    }
    return count;
  }
}
