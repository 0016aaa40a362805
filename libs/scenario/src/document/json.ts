import { DOCUMENT_LIMITS, nestedTooDeep, tooManyValues } from './limits';
import { BARE, LIST, MAP, NULL, QUOTED, Tape } from './tape';

const LITERAL = /-?\d[\d.eE+-]*|true|false|null/y;

/**
 * Reads strict JSON, or gives up. JSON is YAML too, and the YAML parser explains mistakes, but it
 * needs ten times the memory. `JSON.parse` will not do: it passes numbers through a float.
 */
export function tapeOfJson(source: string): Tape | undefined {
  const scanner = new Scanner(source);
  return scanner.value(1) && scanner.peek() === undefined ? scanner.tape : undefined;
}

class Scanner {
  readonly tape: Tape;
  private at = 0;

  constructor(private readonly source: string) {
    this.tape = new Tape(source);
  }

  peek(): string | undefined {
    let code = this.source.charCodeAt(this.at);
    while (code === 32 || code === 10 || code === 13 || code === 9) {
      code = this.source.charCodeAt(++this.at);
    }
    return this.source[this.at];
  }

  value(depth: number): boolean {
    if (this.tape.length >= DOCUMENT_LIMITS.values) throw tooManyValues();
    const first = this.peek();
    if (first === '{') return this.collection(MAP, '}', depth);
    if (first === '[') return this.collection(LIST, ']', depth);
    return first === '"' ? this.string() : this.literal();
  }

  private collection(kind: number, closer: string, depth: number): boolean {
    if (depth > DOCUMENT_LIMITS.nesting) throw nestedTooDeep(this.at);
    const node = this.tape.add(kind, this.at++);
    if (this.peek() !== closer) {
      do {
        if (kind === MAP && !(this.peek() === '"' && this.string() && this.take(':'))) return false;
        if (!this.value(depth + 1)) return false;
      } while (this.take(','));
    }
    this.tape.close(node);
    return this.take(closer);
  }

  private take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.at++;
    return true;
  }

  private string(): boolean {
    const start = this.at + 1;
    let end = start;
    let escaped = false;
    for (let code; (code = this.source.charCodeAt(end)) !== 34; end += code === 92 ? 2 : 1) {
      if (!(code >= 32)) return false;
      escaped ||= code === 92;
    }
    this.at = end + 1;
    try {
      const quoted = escaped ? this.source.slice(start - 1, this.at) : undefined;
      this.tape.add(QUOTED, start, end, quoted && (JSON.parse(quoted) as string));
      return true;
    } catch {
      return false;
    }
  }

  private literal(): boolean {
    LITERAL.lastIndex = this.at;
    if (!LITERAL.test(this.source)) return false;
    this.tape.add(this.source[this.at] === 'n' ? NULL : BARE, this.at, LITERAL.lastIndex);
    this.at = LITERAL.lastIndex;
    return true;
  }
}
