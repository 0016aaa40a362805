import { bundleHost } from '@clearfall/bundling';

export const build = (folder: string): Promise<void> =>
  bundleHost('apps/recovery/src/main.ts', folder);
