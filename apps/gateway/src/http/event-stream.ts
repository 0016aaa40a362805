import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { FastifyReply } from 'fastify';

export const KEEP_ALIVE_MS = 15_000;

/** A reply of server-sent events, written no faster than its reader takes them. */
export class EventStream {
  private readonly response: ServerResponse;

  constructor(
    reply: FastifyReply,
    private readonly isAllowed: () => Promise<boolean>,
  ) {
    void reply.hijack();
    this.response = reply.raw.writeHead(200, {
      ...(reply.getHeaders() as OutgoingHttpHeaders),
      'content-type': 'text/event-stream; charset=utf-8',
      // Tells nginx not to hold events back.
      'x-accel-buffering': 'no',
    });
  }

  get closed(): boolean {
    return this.response.destroyed || this.response.writableEnded;
  }

  /** To be asked after each wait. */
  async goesOn(): Promise<boolean> {
    return !this.closed && this.isAllowed();
  }

  /** `json` holds no line break, so it is one `data` line. */
  send(event: string, json: string, id?: number): Promise<void> {
    return this.write(`event: ${event}\n${id === undefined ? '' : `id: ${id}\n`}data: ${json}\n\n`);
  }

  /** Keeps a proxy from closing a quiet stream. */
  keepAlive(): Promise<void> {
    return this.write(':\n\n');
  }

  end(): void {
    this.response.end();
  }

  private async write(text: string): Promise<void> {
    if (this.closed || this.response.write(text)) return;
    await new Promise<void>((resolve) => {
      const done = (): void => {
        this.response.off('drain', done).off('close', done);
        resolve();
      };
      this.response.on('drain', done).on('close', done);
    });
  }
}
