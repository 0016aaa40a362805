import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundle, HOST_BUILD_OPTIONS, withPglite } from '@clearfall/bundling';
import { buildGatewayFiles } from '../../gateway/build';
import { buildSweepThread } from '../../sweep/build';

export async function build(folder: string): Promise<void> {
  const entry = fileURLToPath(new URL('../src/serve/part.ts', import.meta.url));
  const options = { ...HOST_BUILD_OPTIONS, plugins: [withPglite(folder)] };
  await Promise.all([
    bundle(entry, join(folder, 'serve.cjs'), options),
    // These include the HTML report, which `--html` uses too.
    buildGatewayFiles(folder),
    buildSweepThread(folder),
  ]);
}
