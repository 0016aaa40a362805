import type { Subject } from './subject';

/** A multiple of four, so that each slice of base64 stands alone. */
const SLICE = 32_768;
const LONGEST_TURN_MS = 30;

/** The bytes that `pack` was given. */
export function unpackedBytes(packed: string): ReadableStream<BufferSource> {
  let offset = 0;
  return new ReadableStream<BufferSource>({
    pull(stream) {
      if (offset >= packed.length) return stream.close();
      const text = atob(packed.slice(offset, (offset += SLICE)));
      stream.enqueue(new Uint8Array(text.length).map((_, index) => text.charCodeAt(index)));
    },
  }).pipeThrough(new DecompressionStream('gzip'));
}

/** Unlike a timer, a message is not held back in a tab that is out of sight. */
function letThePageRespond(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** A line at a time, since a large report would freeze the page, or be too long for one string. */
export async function unpack(packed: string): Promise<Subject> {
  const subject: Record<string, unknown> = {};
  let rows: unknown[] = [];
  const take = (line: string): void => {
    const text = line.endsWith(',') ? line.slice(0, -1) : line;
    if (text.startsWith('    ')) rows.push(JSON.parse(text));
    else if (text.endsWith(': [')) subject[JSON.parse(text.slice(0, -': ['.length))] = rows = [];
    else if (text.startsWith('  "')) Object.assign(subject, JSON.parse(`{${text}}`));
  };
  const reader = unpackedBytes(packed).pipeThrough(new TextDecoderStream()).getReader();
  let [rest, began] = ['', performance.now()];
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const lines = piece.value.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    lines.forEach(take);
    if (performance.now() - began < LONGEST_TURN_MS) continue;
    await letThePageRespond();
    began = performance.now();
  }
  return subject as Subject;
}
