import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Plugin } from 'esbuild';
import { copyLicences } from './licences';

/** Source maps, types and extensions, none of which we load. */
const UNUSED = /\.(map|d\.c?ts|tar\.gz)$|[\\/](contrib|live|node-postgres|worker)$/;

/** PGlite finds its WebAssembly beside its own files, so it is copied to `folder`, not bundled. */
export function withPglite(folder: string): Plugin {
  return {
    name: 'pglite',
    setup(build) {
      const source = dirname(createRequire(import.meta.url).resolve('@electric-sql/pglite'));
      cpSync(source, join(folder, 'pglite'), {
        recursive: true,
        filter: (path) => !UNUSED.test(path),
      });
      copyLicences([source], folder);
      build.onResolve({ filter: /^@electric-sql\/pglite$/ }, () => ({
        path: './pglite/index.cjs',
        external: true,
      }));
    },
  };
}
