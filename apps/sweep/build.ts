import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundle, bundleHost, HOST_BUILD_OPTIONS } from '@clearfall/bundling';
import { THREAD_FILE } from './src/threads/thread';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

/** What the service needs beside its bundle, here and under `serve`. */
export async function buildSweepThread(folder: string): Promise<void> {
  await bundle(source('threads/thread-main.ts'), join(folder, THREAD_FILE), {
    ...HOST_BUILD_OPTIONS,
    // It holds neither Nest nor TypeORM, and naming each closure as it is made slows the rules.
    keepNames: false,
  });
}

export async function build(folder: string): Promise<void> {
  await Promise.all([bundleHost(source('main.ts'), folder), buildSweepThread(folder)]);
}
