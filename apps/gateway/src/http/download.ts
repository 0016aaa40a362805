import { Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { StreamableFile } from '@nestjs/common';

export const JSON_TYPE = 'application/json; charset=utf-8';
export const HTML_TYPE = 'text/html; charset=utf-8';

/** Bytes as a reply. `fileName` is ours, never a user's text. */
export function download(bytes: Uint8Array, type: string, fileName?: string): StreamableFile {
  const disposition = fileName && `attachment; filename="${fileName}"`;
  return new StreamableFile(bytes, { type, disposition });
}

/** Stored bytes as a reply, unpacked off the event loop and as fast as the caller reads. */
export function downloadPacked(packed: Uint8Array, type: string): StreamableFile {
  return new StreamableFile(Readable.from([packed]).pipe(createGunzip()), { type });
}
