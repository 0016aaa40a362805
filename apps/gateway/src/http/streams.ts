import { causeOf, type HostContext } from '@clearfall/runtime';
import { Inject, Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { HOST, SETTINGS, STOPPING } from '../provided';
import type { GatewaySettings } from '../settings';
import { SignIn } from '../sign-in/sign-in';
import { EventStream } from './event-stream';
import { admitted } from './handles';
import { Refusal } from './refusal';

/** Opens and ends every stream of server-sent events, and limits how many one token holds. */
@Injectable()
export class Streams {
  private readonly held = new Map<string | undefined, number>();

  constructor(
    @Inject(SignIn) private readonly signIn: SignIn,
    @Inject(HOST) private readonly host: HostContext,
    @Inject(SETTINGS) private readonly settings: GatewaySettings,
    @Inject(STOPPING) private readonly stopping: AbortSignal,
  ) {}

  /** `subject` is for the log. */
  async serve(
    reply: FastifyReply,
    subject: Record<string, string>,
    relay: (stream: EventStream) => Promise<void>,
  ): Promise<void> {
    const { method, headers } = reply.request;
    this.hold(admitted.get(reply.request)?.callerKey, reply);
    const stream = new EventStream(
      reply,
      // A stream may outlast its token.
      async () => !this.stopping.aborted && !!(await this.signIn.identify(headers.authorization)),
    );
    try {
      if (method !== 'HEAD') await relay(stream);
    } catch (error) {
      // The status has gone out. The client reconnects, and is then told what is wrong.
      this.host.log.warn({ ...subject, cause: causeOf(error) }, 'A stream was cut short');
    } finally {
      stream.end();
    }
  }

  private hold(holder: string | undefined, { raw }: FastifyReply): void {
    const most = this.settings.CLEARFALL_STREAMS_PER_TOKEN;
    if (this.count(holder) >= most) {
      const detail = `The limit is ${most} open streams for one token. Close one.`;
      throw new Refusal('too-many-requests', detail, { headers: { 'retry-after': '5' } });
    }
    if (raw.closed) return;
    this.held.set(holder, this.count(holder) + 1);
    raw.once('close', () => {
      if (this.count(holder) === 1) this.held.delete(holder);
      else this.held.set(holder, this.count(holder) - 1);
    });
  }

  private count(holder: string | undefined): number {
    return this.held.get(holder) ?? 0;
  }
}
