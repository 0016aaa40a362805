import { fileURLToPath } from 'node:url';
import { build, type BuildOptions } from 'esbuild';

const HEARTBEAT_THREAD = new URL('../../runtime/src/kafka/heartbeat-thread.ts', import.meta.url);

/** For anything that holds Nest or TypeORM. */
export const HOST_BUILD_OPTIONS = {
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20.19',
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': '__fileUrl' },
  banner: {
    js: `'use strict';const __fileUrl = require('node:url').pathToFileURL(__filename).href;`,
  },
  // Nest and TypeORM tell classes apart by name.
  keepNames: true,
  // V8 keeps the source in memory, at two bytes a character if a comment has one beyond Latin-1.
  minifyWhitespace: true,
  lineLimit: 200,
  legalComments: 'external',
  // What they load only for features that we do not use.
  external: [
    '@fastify/static',
    '@fastify/view',
    '@grpc/*',
    '@nestjs/platform-express',
    '@nestjs/websockets',
    'amqp-connection-manager',
    'amqplib',
    'class-transformer',
    'class-validator',
    'expo-sqlite',
    'ioredis',
    'mqtt',
    'nats',
    'pg-native',
  ],
  logLevel: 'warning',
} satisfies BuildOptions;

/** Writes `main.cjs`, and beside it the thread that it starts. They need no node_modules. */
export async function bundleHost(entry: string, folder: string): Promise<void> {
  await build({
    ...HOST_BUILD_OPTIONS,
    external: [...HOST_BUILD_OPTIONS.external, '@electric-sql/pglite'],
    entryPoints: { main: entry, heartbeat: fileURLToPath(HEARTBEAT_THREAD) },
    outdir: folder,
    outExtension: { '.js': '.cjs' },
  });
}
