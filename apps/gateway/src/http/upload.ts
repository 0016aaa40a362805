import { createHash } from 'node:crypto';
import Busboy from '@fastify/busboy';
import type { RawBody } from './body';
import { Refusal } from './refusal';

export interface Part {
  /** What messages call it. */
  name: string;
  bytes: Uint8Array;
}

/** A document, and the files that came with it by the paths that it may name. */
export interface Upload {
  document: Part;
  files: Map<string, Part>;
}

const MOST_PARTS = 1000;

/** Browsers and curl escape these in the names of parts; our client adds the backslash. */
const unescaped = (name: string): string => name.replace(/%(22|5C|0D|0A)/g, decodeURIComponent);

function partsOf({ contentType, bytes }: RawBody): Promise<[string, Part][]> {
  return new Promise((resolve, reject) => {
    const parts: [string, string, Buffer[]][] = [];
    const reader = new Busboy({
      headers: { 'content-type': contentType },
      preservePath: true,
      isPartAFile: () => true,
      limits: { parts: MOST_PARTS },
    });
    reader.on('file', (field = '', stream, fileName) => {
      const chunks: Buffer[] = [];
      parts.push([unescaped(field), unescaped(fileName || field), chunks]);
      stream.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', reject);
    });
    reader.on('partsLimit', () => reject(new Error(`it has over ${MOST_PARTS} parts`)));
    reader.on('error', reject);
    reader.on('finish', () =>
      resolve(
        parts.map(([field, name, chunks]) => [field, { name, bytes: Buffer.concat(chunks) }]),
      ),
    );
    reader.end(bytes);
  });
}

/** Any body that is not multipart is the document itself, whatever type it claims. */
export async function openUpload(body: RawBody, documentPart: string): Promise<Upload> {
  if (!/^multipart\//i.test(body.contentType)) {
    return { document: { name: documentPart, bytes: body.bytes }, files: new Map() };
  }
  const parts = await partsOf(body).catch((error: Error) => {
    throw new Refusal('bad-request', `The multipart body cannot be read: ${error.message}.`);
  });
  const named = parts.filter(([field]) => field !== documentPart);
  const [document, second] = parts.filter(([field]) => field === documentPart);
  if (!document || second) {
    throw new Refusal('bad-request', `The body needs exactly one part called "${documentPart}".`);
  }
  return { document: document[1], files: filesByPath(named) };
}

/** A path finds the part of that name, or else the only part with that file name. */
function filesByPath(parts: [string, Part][]): Map<string, Part> {
  const only = (keyed: [string, Part][]): [string, Part][] =>
    keyed.filter(([key]) => keyed.filter(([other]) => other === key).length === 1);
  return new Map([...only(parts.map(([, part]) => [part.name, part])), ...only(parts)]);
}

/** The same for the same files, though a client draws a new multipart boundary each time. */
export function fingerprintOf({ document, files }: Upload): string {
  const digest = (bytes: Uint8Array | string): string =>
    createHash('sha256').update(bytes).digest('hex');
  const named = [...files].map(([path, { bytes }]) => `${digest(bytes)} ${path}`);
  return digest(JSON.stringify([digest(document.bytes), ...named.sort()]));
}
