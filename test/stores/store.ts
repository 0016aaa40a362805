// What one release stored, and what it answered about it.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import { unzipSync, zipSync } from 'fflate';

export const STORES = 'test/stores';

export interface Server {
  url: string;
  token: string;
}

export interface Stored {
  drill: string;
  /** A member's token, which opens nothing but this store. */
  secret: string;
  answers: { path: string; asMember: boolean; text: string }[];
}

export async function call({ url, token }: Server, path: string, body?: object): Promise<string> {
  const json = body && !(body instanceof FormData);
  const response = await fetch(url + path, {
    method: body ? 'POST' : 'GET',
    headers: {
      authorization: `Bearer ${token}`,
      ...(json && { 'content-type': 'application/json' }),
    },
    body: json ? JSON.stringify(body) : (body as FormData | undefined),
  });
  const text = await response.text();
  if (!response.ok) throw new Error(`${path} answered ${response.status}: ${text}`);
  return text;
}

/** Brotli's window spans PostgreSQL's three near-identical databases, which zip's does not. */
export function packFolder(folder: string): Buffer {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).flatMap((entry) => {
    const path = join(entry.parentPath, entry.name);
    const name = relative(folder, path).replaceAll(sep, '/');
    if (entry.isDirectory()) return [[`${name}/`, new Uint8Array()]];
    return entry.isFile() ? [[name, readFileSync(path)]] : [];
  });
  const params = { [constants.BROTLI_PARAM_LGWIN]: 24, [constants.BROTLI_PARAM_QUALITY]: 9 };
  return brotliCompressSync(zipSync(Object.fromEntries(files), { level: 0 }), { params });
}

export function unpackFolder(packed: Buffer, folder: string): void {
  const files = Object.entries(unzipSync(brotliDecompressSync(packed)));
  for (const [name] of files) {
    if (name.endsWith('/')) mkdirSync(join(folder, name), { recursive: true, mode: 0o700 });
  }
  for (const [name, bytes] of files) {
    if (!name.endsWith('/')) writeFileSync(join(folder, name), bytes);
  }
}
