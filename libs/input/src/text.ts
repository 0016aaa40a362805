import { isAscii, isUtf8 } from 'node:buffer';
import { BadInput, type Problem } from './problem';
import { quoted } from './terminal';

// Bytes 0x80 to 0x9f. Some releases of Node decode this code page as Latin-1, which lacks them.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SET_ENCODING = 'save it as UTF-8, or set encoding';

function decodeWindows1252(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252.charAt(c.charCodeAt(0) - 0x80));
}

function markedEncoding(head: Buffer): string | undefined {
  const mark = head.toString('hex', 0, 4);
  if (mark === 'fffe0000' || mark === '0000feff') return 'utf-32';
  if (mark.startsWith('efbbbf')) return 'utf-8';
  if (mark.startsWith('fffe')) return 'utf-16le';
  return mark.startsWith('feff') ? 'utf-16be' : undefined;
}

/** UTF-16 without a mark has a zero beside each Latin letter. XML may name its code page. */
function evidentEncoding(head: Buffer): string | undefined {
  const start = head.subarray(0, 200);
  const zerosAt = (side: number): number => start.filter((b, i) => !b && i % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (odd > start.length / 4 && even < odd / 4) return 'utf-16le';
  if (even > start.length / 4 && odd < even / 4) return 'utf-16be';
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(start.toString('latin1'))?.[1];
  // An editor that saves the file in another Unicode encoding leaves the declaration as it was.
  return declared && !/^(utf|(us-)?ascii)/i.test(declared) ? declared : undefined;
}

/** Whether the bytes are UTF-8, but for a last character that the next chunk may finish. */
function beginsUtf8(bytes: Buffer, isLast: boolean): boolean {
  if (isLast) return isUtf8(bytes);
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true });
    return true;
  } catch {
    return false;
  }
}

/** Decodes a file chunk by chunk. Unless marked or stated, it is UTF-8 or else Windows-1252. */
export class TextReader {
  /** Says so if the encoding was a guess. */
  readonly notes: Problem[] = [];
  private decode: ((bytes: Buffer, isLast: boolean) => string) | undefined;
  private started = false;
  private held: Buffer = Buffer.alloc(0);

  constructor(
    private readonly file: string,
    private readonly encoding?: string,
  ) {}

  read(chunk: Uint8Array, isLast: boolean): string {
    const fresh = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    const bytes = this.held.length > 0 ? Buffer.concat([this.held, fresh]) : fresh;
    // Wait for enough bytes to judge by: a file's start, or what follows its first accent.
    const undecided =
      (!this.started && bytes.length < 200) ||
      (!this.decode && isAscii(bytes.subarray(0, -3)) && !isAscii(bytes));
    this.held = undecided && !isLast ? bytes : Buffer.alloc(0);
    if (this.held.length > 0 || (bytes.length === 0 && !isLast)) return '';
    if (!this.started) {
      this.started = true;
      const label = markedEncoding(bytes) ?? this.encoding ?? evidentEncoding(bytes);
      if (label) this.use(label);
    }
    if (!this.decode && !isAscii(bytes)) this.guess(bytes, isLast);
    const text = this.decode ? this.decode(bytes, isLast) : bytes.toString('latin1');
    if (text.includes('\0')) throw this.refusal('is not text: it holds zero bytes');
    return text;
  }

  private guess(bytes: Buffer, isLast: boolean): void {
    if (beginsUtf8(bytes, isLast)) return this.use('utf-8');
    const text = bytes.toString('latin1');
    if (text.includes('\0')) throw this.refusal('is not text: it holds zero bytes');
    if (/[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]/.test(text)) {
      throw this.refusal('is UTF-8 in places, and another encoding in others', SET_ENCODING);
    }
    // Western words have an accent here and there; a run of them is some other alphabet.
    if (/[\x80-\x9f\xa1-\xff]{4}/.test(text)) {
      throw this.refusal('is not in UTF-8, UTF-16 or Windows-1252', SET_ENCODING);
    }
    this.use('windows-1252');
    const cause = 'is not UTF-8, so it was read as Windows-1252';
    this.notes.push({ file: this.file, cause, hint: 'set encoding if names look wrong' });
  }

  private use(label: string): void {
    let decoder: InstanceType<typeof TextDecoder>;
    try {
      decoder = new TextDecoder(label, { fatal: true });
    } catch {
      throw this.refusal(`we cannot read the encoding ${quoted(label)}`, SET_ENCODING);
    }
    this.decode = (bytes, isLast) => {
      if (decoder.encoding === 'windows-1252') return decodeWindows1252(bytes);
      try {
        return decoder.decode(bytes, { stream: !isLast });
      } catch {
        throw this.refusal(`holds bytes that are not ${decoder.encoding}`, SET_ENCODING);
      }
    };
  }

  private refusal(cause: string, hint?: string): BadInput {
    return new BadInput([{ file: this.file, cause, ...(hint ? { hint } : {}) }]);
  }
}

/** A whole file as text, without its byte-order mark. */
export function decodeText(file: string, bytes: Uint8Array, encoding?: string): string {
  return new TextReader(file, encoding).read(bytes, true);
}
