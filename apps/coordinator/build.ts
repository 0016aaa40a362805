import { bundleHost } from '@clearfall/bundling';

export const build = (folder: string): Promise<void> =>
  bundleHost('apps/coordinator/src/main.ts', folder);
