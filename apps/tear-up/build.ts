import { bundleHost } from '@clearfall/bundling';

export const build = (folder: string): Promise<void> =>
  bundleHost('apps/tear-up/src/main.ts', folder);
