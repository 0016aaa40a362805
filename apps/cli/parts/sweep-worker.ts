import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundle } from '@clearfall/bundling';

export function build(folder: string): Promise<void> {
  const entry = fileURLToPath(new URL('../src/stress/worker.ts', import.meta.url));
  return bundle(entry, join(folder, 'sweep-worker.cjs'));
}
