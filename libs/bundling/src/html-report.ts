import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { HTML_REPORT_FILE } from '@clearfall/html-report';
import { build, type BuildOptions } from 'esbuild';

const inLibs = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const SHARED = {
  bundle: true,
  minify: true,
  define: { 'process.env.NODE_ENV': '"production"' },
  logLevel: 'warning',
} satisfies BuildOptions;

async function forBrowser(entry: string): Promise<string> {
  const { outputFiles } = await build({
    ...SHARED,
    entryPoints: [inLibs(entry)],
    loader: { '.woff2': 'dataurl' },
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

async function buildInto(folder: string): Promise<void> {
  const [script, styles] = await Promise.all([
    forBrowser('html-report/src/browser.tsx'),
    forBrowser('views/src/styles/views.css'),
  ]);
  await build({
    ...SHARED,
    entryPoints: [inLibs('html-report/src/part.ts')],
    outfile: join(folder, HTML_REPORT_FILE),
    platform: 'node',
    target: 'node20.19',
    define: { ...SHARED.define, BROWSER_ASSETS: JSON.stringify({ script, styles }) },
  });
}

const builds = new Map<string, Promise<void>>();

/** Once for a folder, which the command line and the gateway under `serve` share. */
export function bundleHtmlReport(folder: string): Promise<void> {
  const built = builds.get(folder) ?? buildInto(folder);
  builds.set(folder, built);
  return built;
}
