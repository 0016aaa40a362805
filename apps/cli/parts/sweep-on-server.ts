// Apart from `sweep`, so that a local one does not build the schemas of the HTTP API as it starts.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundle } from '@clearfall/bundling';

export function build(folder: string): Promise<void> {
  const entry = fileURLToPath(new URL('../src/stress/on-server.ts', import.meta.url));
  return bundle(entry, join(folder, 'sweep-on-server.cjs'));
}
