const [QUOTE, BACKSLASH, FIRST_PLAIN, LAST_PLAIN] = [0x22, 0x5c, 0x20, 0x7e];
/** Past this, Node's own encoder repays the cost of calling it. */
const SHORT_TEXT = 64;

/** A field of the row before, and where its bytes are. */
interface Field {
  key: string;
  value: unknown;
  start: number;
  valueStart: number;
  end: number;
}

/**
 * Writes rows as the UTF-8 of `JSON.stringify`. Most of a row's fields repeat the row before, so
 * their bytes are copied and not spelt again.
 */
export class RowWriter {
  length = 0;
  private bytes = Buffer.allocUnsafe(4096);
  private fields: Field[] = [];

  /** What was written since the last call. The next write overwrites it. */
  take(): Buffer {
    const taken = this.bytes.subarray(0, this.length);
    this.length = 0;
    this.fields = [];
    return taken;
  }

  text(text: string): void {
    this.reserve(text.length * 3);
    if (text.length < SHORT_TEXT && this.ascii(text)) return;
    this.length += this.bytes.write(text, this.length);
  }

  row(row: unknown): void {
    if (typeof row !== 'object' || row === null || Array.isArray(row)) {
      return this.text(JSON.stringify(row));
    }
    const { fields } = this;
    // The bytes that repeat the row before, since the last changed value.
    let [from, to] = [0, 0];
    let index = 0;
    for (const key in row) {
      const value = (row as Record<string, unknown>)[key];
      if (value === undefined) continue;
      const field = fields[index];
      if (field?.key === key) {
        const same = field.value === value;
        if (from === to) from = field.start;
        to = same ? field.end : field.valueStart;
        const shift = this.length - from;
        field.start += shift;
        field.valueStart += shift;
        field.end += shift;
        if (!same) {
          this.copy(from, to);
          from = to = 0;
          this.value((field.value = value));
          field.end = this.length;
        }
      } else {
        this.copy(from, to);
        from = to = 0;
        const start = this.length;
        this.text(`${index === 0 ? '{' : ','}${JSON.stringify(key)}:`);
        const valueStart = this.length;
        this.value(value);
        fields[index] = { key, value, start, valueStart, end: this.length };
      }
      index++;
    }
    this.copy(from, to);
    if (fields.length > index) fields.length = index;
    this.text(index === 0 ? '{}' : '}');
  }

  private value(value: unknown): void {
    if (Number.isInteger(value)) return this.text(`${value as number}`);
    if (typeof value === 'string' && value.length < SHORT_TEXT && this.plainString(value)) return;
    this.text(JSON.stringify(value));
  }

  /** Writes nothing, and says so, if a letter needs an escape or a second byte. */
  private plainString(text: string): boolean {
    this.reserve(text.length + 2);
    const { bytes } = this;
    let at = this.length;
    bytes[at++] = QUOTE;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code < FIRST_PLAIN || code > LAST_PLAIN || code === QUOTE || code === BACKSLASH) {
        return false;
      }
      bytes[at++] = code;
    }
    bytes[at++] = QUOTE;
    this.length = at;
    return true;
  }

  private ascii(text: string): boolean {
    const { bytes, length } = this;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > LAST_PLAIN) return false;
      bytes[length + i] = code;
    }
    this.length += text.length;
    return true;
  }

  private copy(from: number, to: number): void {
    if (from === to) return;
    this.reserve(to - from);
    this.bytes.copyWithin(this.length, from, to);
    this.length += to - from;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = Buffer.allocUnsafe(Math.max(this.length + count, this.bytes.length * 2));
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
  }
}
