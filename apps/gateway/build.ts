import { cpSync, existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundle, bundleHost, bundleHtmlReport, HOST_BUILD_OPTIONS } from '@clearfall/bundling';
import { bundleConsole } from '../console/bundle';
import { CONSOLE_FOLDER } from './src/console/folder';
import { WORKER_FILE } from './src/jobs/job';
import { SWAGGER_FOLDER } from './src/openapi/page';

const sources = fileURLToPath(new URL('src', import.meta.url));

/** The bundle is the whole of Swagger UI. The package's other scripts are variants of it. */
const SWAGGER_FILES = [
  'swagger-ui-bundle.js',
  'swagger-ui.css',
  'swagger-ui-bundle.js.LICENSE.txt',
  'LICENSE',
  'NOTICE',
];

/** Every feature's jobs.ts, and none of Nest. */
function workerEntry(): string {
  const features = readdirSync(sources).filter((name) =>
    existsSync(join(sources, name, 'jobs.ts')),
  );
  return [
    `import { takeJobs } from './jobs/worker';`,
    ...features.map((name, index) => `import * as jobs${index} from './${name}/jobs';`),
    `takeJobs([${features.map((_, index) => `jobs${index}`).join()}].flatMap(Object.values));`,
  ].join('\n');
}

/** What the gateway needs beside its bundle, here and under `serve`. */
export async function buildGatewayFiles(folder: string): Promise<void> {
  for (const file of SWAGGER_FILES) {
    const source = createRequire(import.meta.url).resolve(`swagger-ui-dist/${file}`);
    cpSync(source, join(folder, SWAGGER_FOLDER, file));
  }
  const worker = { contents: workerEntry(), resolveDir: sources, loader: 'ts' } as const;
  await bundle(worker, join(folder, WORKER_FILE), HOST_BUILD_OPTIONS);
  await bundleHtmlReport(folder);
  await bundleConsole(join(folder, CONSOLE_FOLDER));
}

export async function build(folder: string): Promise<void> {
  await Promise.all([bundleHost(join(sources, 'main.ts'), folder), buildGatewayFiles(folder)]);
}
