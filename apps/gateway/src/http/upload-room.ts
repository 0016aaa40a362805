import type { IncomingMessage, ServerResponse } from 'node:http';
import { readBody, type RawBody } from './body';
import { Refusal } from './refusal';

const LEAST_ROOM = 64 * 2 ** 20;

/** An upload stays in memory until it is answered, so all of them together have a limit too. */
export class UploadRoom {
  constructor(
    private readonly limit: number,
    private free: number = Math.max(2 * limit, LEAST_ROOM),
  ) {}

  read(request: IncomingMessage, response: ServerResponse): Promise<RawBody> {
    let taken = 0;
    let answered = false;
    response.once('close', () => {
      answered = true;
      this.free += taken;
    });
    return readBody(request, this.limit, (bytes) => {
      if (answered || bytes > this.free) {
        const detail = 'The server is busy with other uploads. Try again.';
        return new Refusal('too-many-requests', detail, { headers: { 'retry-after': '5' } });
      }
      this.free -= bytes;
      taken += bytes;
      return undefined;
    });
  }
}
