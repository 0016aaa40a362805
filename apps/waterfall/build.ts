import { bundleHost } from '@clearfall/bundling';

export const build = (folder: string): Promise<void> =>
  bundleHost('apps/waterfall/src/main.ts', folder);
