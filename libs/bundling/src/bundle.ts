import { dirname } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { copyLicences } from './licences';

/** zod's translations are a third of its size, and only English is used. */
const englishOnly: Plugin = {
  name: 'english-only',
  setup(build) {
    build.onLoad({ filter: /[\\/]zod[\\/]v4[\\/]locales[\\/]index\.js$/ }, () => ({
      contents: "export { default as en } from './en.js';",
    }));
  },
};

/** Bundles one entry as CommonJS, which starts faster than a module. `import.meta.url` still works. */
export async function bundle(
  entry: string | NonNullable<BuildOptions['stdin']>,
  outfile: string,
  options: BuildOptions = {},
): Promise<void> {
  const { metafile } = await build({
    ...(typeof entry === 'string' ? { entryPoints: [entry] } : { stdin: entry }),
    outfile,
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20.19',
    // Code from V8's cache cannot `import()`, so that becomes `require`.
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': '__fileUrl' },
    banner: {
      js: `'use strict';const __fileUrl = require('node:url').pathToFileURL(__filename).href;`,
    },
    logLevel: 'warning',
    ...options,
    plugins: [englishOnly, ...(options.plugins ?? [])],
    metafile: true,
  });
  copyLicences(Object.keys(metafile.inputs), dirname(outfile));
}
