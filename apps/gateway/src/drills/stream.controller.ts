import { followDrill, type Caller } from '@clearfall/contracts';
import { causeOf, type HostContext } from '@clearfall/runtime';
import { Controller, Inject, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { EventStream, KEEP_ALIVE_MS } from '../http/event-stream';
import { Checked, Handles, type Asked } from '../http/handles';
import { HOST, STOPPING } from '../provided';
import { RunWatch } from '../runs/run-watch';
import { SignIn } from '../sign-in/sign-in';
import { DrillViews, type Seen } from './views';

@Controller()
export class DrillStreamController {
  constructor(
    @Inject(DrillViews) private readonly views: DrillViews,
    @Inject(RunWatch) private readonly watch: RunWatch,
    @Inject(SignIn) private readonly signIn: SignIn,
    @Inject(HOST) private readonly host: HostContext,
    @Inject(STOPPING) private readonly stopping: AbortSignal,
  ) {}

  @Handles(followDrill)
  async follow(
    @Checked() { params, caller }: Asked<typeof followDrill>,
    @Req() { method, headers: { authorization } }: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const first = await this.views.seenBy(caller, params.run);
    const stream = new EventStream(reply);
    try {
      if (method !== 'HEAD') await this.relay(stream, first, caller, authorization);
    } catch (error) {
      // The status has gone out. The client reconnects, and is then told what is wrong.
      this.host.log.warn({ run: params.run, cause: causeOf(error) }, 'A stream was cut short');
    } finally {
      stream.end();
    }
  }

  /** Nothing is written when only another's view changes: that would show when it had bid. */
  private async relay(
    stream: EventStream,
    first: Seen,
    caller: Caller,
    authorization?: string,
  ): Promise<void> {
    await stream.send('clock', JSON.stringify(first.now));
    let [seen, shown, keepAliveAt] = [first, '', 0];
    for (;;) {
      const drill = await this.views.viewOf(caller, seen);
      const json = JSON.stringify(drill);
      if (json !== shown || Date.now() >= keepAliveAt) {
        await (json === shown ? stream.keepAlive() : stream.send('drill', json));
        [shown, keepAliveAt] = [json, Date.now() + KEEP_ALIVE_MS];
      }
      if (drill.status === 'ended') return;
      const run = await this.watch.next(seen.run, keepAliveAt - Date.now());
      if (!run || stream.closed || this.stopping.aborted) return;
      // A stream may outlast its token.
      if (!(await this.signIn.identify(authorization))) return;
      seen = await this.views.seenBy(caller, run.id);
    }
  }
}
