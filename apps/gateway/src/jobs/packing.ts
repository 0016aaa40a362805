import { constants, gunzipSync, gzipSync } from 'node:zlib';

/** For what is stored or kept in memory. Tables shrink severalfold even at the fastest level. */
export function pack(content: Uint8Array | string): Buffer {
  return gzipSync(content, { level: constants.Z_BEST_SPEED });
}

export const unpack = (packed: Uint8Array): Buffer => gunzipSync(packed);

export const unpackJson = (packed: Uint8Array): unknown => JSON.parse(unpack(packed).toString());
