import { BadInput, LIMITS, pastLimit } from '@clearfall/input';

/** Names come without their namespace prefix. */
export interface XmlHandlers {
  open(name: string, attributes: Record<string, string>, line: number): void;
  /** `text` is what the element holds after its last child. */
  close?(name: string, text: string): void;
}

let saxes: Promise<typeof import('saxes')> | undefined;

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/**
 * Parses XML, pausing after each chunk. Documents may follow one another, as in a log of messages.
 * A DOCTYPE is refused, so there are no entities to expand or to fetch.
 */
export async function* parseXml(
  file: string,
  chunks: AsyncIterable<string>,
  handlers: XmlHandlers,
): AsyncGenerator<void> {
  const { SaxesParser } = await (saxes ??= import('saxes'));
  const parser = new SaxesParser({ fragment: true, xmlns: false });
  let [depth, text, sinceTag] = [0, '', 0];
  parser.on('error', ({ message }) => {
    const reason = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 200);
    // A fragment may not have a declaration, but each of a log's documents does.
    if (depth === 0 && /XML declaration|^expected (one of|the name)|name\/value pairs/.test(reason))
      return;
    const cause = /doctype/i.test(reason)
      ? 'has a DOCTYPE, which we do not read'
      : `is not well-formed XML: ${reason}`;
    throw new BadInput([{ file, line: parser.line, cause }]);
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > LIMITS.xmlDepth) {
      throw pastLimit(file, parser.line, LIMITS.xmlDepth, 'levels of nesting');
    }
    text = '';
    sinceTag = 0;
    handlers.open(localName(name), attributes, parser.line);
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', ({ name }) => {
    depth--;
    handlers.close?.(localName(name), text);
    text = '';
    sinceTag = 0;
  });
  for await (const chunk of chunks) {
    sinceTag += chunk.length;
    parser.write(chunk);
    if (sinceTag > LIMITS.recordCharacters) {
      throw pastLimit(file, parser.line, LIMITS.recordCharacters, 'characters in a tag or a text');
    }
    yield;
  }
  parser.close();
}

export async function readXml(
  file: string,
  chunks: AsyncIterable<string>,
  handlers: XmlHandlers,
): Promise<void> {
  const parsing = parseXml(file, chunks, handlers);
  while (!(await parsing.next()).done);
}
