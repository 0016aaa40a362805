// Apart from `run`, so that a local run does not build the schemas of the HTTP API as it starts.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundle } from '@clearfall/bundling';

export async function build(folder: string): Promise<void> {
  const entry = fileURLToPath(new URL('../src/run-on-server.ts', import.meta.url));
  await bundle(entry, join(folder, 'run-on-server.cjs'));
}
