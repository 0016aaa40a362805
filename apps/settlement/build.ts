import { bundleHost } from '@clearfall/bundling';

export const build = (folder: string): Promise<void> =>
  bundleHost('apps/settlement/src/main.ts', folder);
