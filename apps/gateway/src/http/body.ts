import type { IncomingMessage } from 'node:http';
import { Refusal } from './refusal';

export interface RawBody {
  contentType: string;
  bytes: Uint8Array;
}

/** For any JSON body. A scenario is an upload, and has its own limit. */
const MOST_JSON_BYTES = 1024 * 1024;

/**
 * Reads a body, which happens only once its sender has been admitted. Past the limit the rest is
 * thrown away as it comes, since a client that is cut off while sending never sees the refusal.
 */
export function readBody(
  request: IncomingMessage,
  limit: number,
  admit?: (bytes: number) => Refusal | undefined,
): Promise<RawBody> {
  const { 'content-encoding': encoding = 'identity', 'content-type': contentType = '' } =
    request.headers;
  const tooLarge = (): Refusal =>
    new Refusal('too-large', `The body is over this server's limit of ${limit} bytes.`);
  return new Promise((resolve, reject) => {
    if (encoding !== 'identity') {
      throw new Refusal('unsupported-media-type', 'Send the body with no Content-Encoding.');
    }
    if (Number(request.headers['content-length']) > limit) throw tooLarge();
    const cutShort = (): void => reject(new Refusal('bad-request', 'The body was cut short.'));
    if (request.destroyed) return cutShort();
    const chunks: Buffer[] = [];
    let size = 0;
    const keep = (chunk: Buffer): void => {
      size += chunk.length;
      const refusal = size > limit ? tooLarge() : admit?.(chunk.length);
      if (!refusal) return void chunks.push(chunk);
      request.off('data', keep).resume();
      chunks.length = 0;
      reject(refusal);
    };
    request.on('data', keep);
    request.on('end', () => resolve({ contentType, bytes: Buffer.concat(chunks.splice(0)) }));
    request.on('error', cutShort);
  });
}

export async function readJson(request: IncomingMessage): Promise<unknown> {
  if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? '')) {
    throw new Refusal('unsupported-media-type', 'Send the body as application/json.');
  }
  const { bytes } = await readBody(request, MOST_JSON_BYTES);
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw new Refusal('bad-request', 'The body is not JSON.');
  }
}
