import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { build } from 'vite';

const root = fileURLToPath(new URL('.', import.meta.url));
const libraries = fileURLToPath(new URL('../../libs', import.meta.url));

/** Writes `index.html` and `assets/`, whose files are named by their content. */
export async function bundleConsole(folder: string): Promise<void> {
  await build({
    root,
    configFile: false,
    // Relative addresses also work under a proxy's path.
    base: './',
    logLevel: 'warn',
    plugins: [react()],
    // React's development build would otherwise be chosen under a test runner.
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { development: false } },
    resolve: {
      alias: [{ find: /^@clearfall\/([\w-]+)$/, replacement: `${libraries}/$1/src/index.ts` }],
    },
    build: {
      outDir: resolve(folder),
      emptyOutDir: true,
      // The content security policy lets nothing be fetched from a `data:` address.
      assetsInlineLimit: 0,
      reportCompressedSize: false,
      modulePreload: { polyfill: false },
      license: { fileName: 'LICENSES.md' },
    },
  });
}
