import { reportPieces } from '@clearfall/report';
import { Gzip } from 'fflate';
import type { Subject } from './subject';

/**
 * What `--json` prints, gzipped, in base64: no name in it can end the element that holds it.
 * Node's own zlib is quicker, but its bytes differ between versions and processors.
 */
export function pack(subject: Subject): string {
  const chunks: Uint8Array[] = [];
  const gzip = new Gzip({ level: 2, mtime: 0 }, (chunk) => chunks.push(chunk));
  for (const piece of reportPieces(subject)) gzip.push(piece);
  gzip.push(new Uint8Array(), true);
  return Buffer.concat(chunks).toString('base64');
}
