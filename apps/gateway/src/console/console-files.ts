import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { CONSOLE_FOLDER } from './folder';

const FOLDER = new URL(`${CONSOLE_FOLDER}/`, import.meta.url);

const MEDIA_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
};

/** Any address that a browser opens is a view's, unless it is the API's or a file's. */
function isView(path: string, accept = ''): boolean {
  return path === '/' || (accept.includes('text/html') && !/^\/(v1|assets)\//.test(path));
}

/** The console's page and scripts. They hold no data, so they need no token and are no API. */
@Injectable()
export class ConsoleFiles implements OnModuleInit {
  private readonly packed = new Map<string, Promise<Buffer>>();

  constructor(@Inject(HttpAdapterHost) private readonly http: HttpAdapterHost) {}

  async onModuleInit(): Promise<void> {
    // The sources, run unbuilt, serve the API alone.
    if (!existsSync(new URL('index.html', FOLDER))) return;
    const fastify = this.http.httpAdapter.getInstance<FastifyInstance>();
    const page = await readFile(new URL('index.html', FOLDER), 'utf8');
    const assets = new Set(await readdir(new URL('assets', FOLDER)));
    fastify.get<{ Params: { file: string } }>('/assets/:file', (request, reply) => {
      const { file } = request.params;
      return assets.has(file) ? this.sendAsset(file, request, reply) : reply.callNotFound();
    });
    fastify.get('/*', ({ url, headers }, reply) => {
      const [path = ''] = url.split('?');
      if (!isView(path, headers.accept)) return reply.callNotFound();
      // Relative to the view's own address, so that it also works under a proxy's path.
      const up = '../'.repeat(path.split('/').length - 2);
      return reply.type('text/html; charset=utf-8').send(page.replaceAll('"./', `"./${up}`));
    });
  }

  private async sendAsset(
    file: string,
    { headers }: FastifyRequest,
    reply: FastifyReply,
  ): Promise<Buffer> {
    const read = (): Promise<Buffer> => readFile(new URL(`assets/${file}`, FOLDER));
    void reply.type(MEDIA_TYPES[extname(file)] ?? 'text/plain; charset=utf-8').headers({
      // A file's name changes with its content.
      'cache-control': 'public, max-age=31536000, immutable',
      vary: 'accept-encoding',
    });
    if (!/\bgzip\b/.test(String(headers['accept-encoding']))) return read();
    const packed = this.packed.get(file) ?? read().then((bytes) => promisify(gzip)(bytes));
    this.packed.set(file, packed);
    void reply.header('content-encoding', 'gzip');
    return packed;
  }
}
