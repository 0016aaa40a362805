import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { HTML_REPORT_FILE } from '@clearfall/html-report';
import { build, type BuildOptions } from 'esbuild';
import { copyLicences } from './licences';

const inLibs = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const SHARED = {
  bundle: true,
  minify: true,
  metafile: true,
  define: { 'process.env.NODE_ENV': '"production"' },
  logLevel: 'warning',
} as const satisfies BuildOptions;

async function forBrowser(entry: string, folder: string): Promise<string> {
  const { outputFiles, metafile } = await build({
    ...SHARED,
    entryPoints: [inLibs(entry)],
    loader: { '.woff2': 'dataurl' },
    write: false,
  });
  copyLicences(Object.keys(metafile.inputs), folder);
  return outputFiles.map(({ text }) => text).join('');
}

export async function bundleHtmlReport(folder: string): Promise<void> {
  const [script, styles] = await Promise.all([
    forBrowser('html-report/src/browser.tsx', folder),
    forBrowser('views/src/styles/views.css', folder),
  ]);
  const { metafile } = await build({
    ...SHARED,
    entryPoints: [inLibs('html-report/src/part.ts')],
    outfile: join(folder, HTML_REPORT_FILE),
    platform: 'node',
    target: 'node20.19',
    define: { ...SHARED.define, BROWSER_ASSETS: JSON.stringify({ script, styles }) },
  });
  copyLicences(Object.keys(metafile.inputs), folder);
}
