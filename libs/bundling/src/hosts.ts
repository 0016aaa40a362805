import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { BuildOptions } from 'esbuild';
import { bundle } from './bundle';

const HEARTBEAT_THREAD = new URL('../../runtime/src/kafka/heartbeat-thread.ts', import.meta.url);

/** For anything that holds Nest or TypeORM. */
export const HOST_BUILD_OPTIONS = {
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
} satisfies BuildOptions;

/** Writes `main.cjs`, and beside it the thread that it starts. They need no node_modules. */
export async function bundleHost(entry: string, folder: string): Promise<void> {
  const external = [...HOST_BUILD_OPTIONS.external, '@electric-sql/pglite'];
  const options = { ...HOST_BUILD_OPTIONS, external };
  await Promise.all([
    bundle(entry, join(folder, 'main.cjs'), options),
    bundle(fileURLToPath(HEARTBEAT_THREAD), join(folder, 'heartbeat.cjs'), options),
  ]);
}
