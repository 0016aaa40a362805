import { type Caller, followSweep } from '@clearfall/contracts';
import { causeOf, type HostContext } from '@clearfall/runtime';
import { Controller, Inject, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { EventStream, KEEP_ALIVE_MS } from '../http/event-stream';
import { Checked, Handles, type Asked } from '../http/handles';
import { HOST, STOPPING } from '../provided';
import { SignIn } from '../sign-in/sign-in';
import { summaryOf, type Sweep } from './sweep';
import { Sweeps } from './sweeps';

@Controller()
export class SweepProgressController {
  constructor(
    @Inject(Sweeps) private readonly sweeps: Sweeps,
    @Inject(SignIn) private readonly signIn: SignIn,
    @Inject(HOST) private readonly host: HostContext,
    @Inject(STOPPING) private readonly stopping: AbortSignal,
  ) {}

  @Handles(followSweep)
  async follow(
    @Checked() { params, caller }: Asked<typeof followSweep>,
    @Req() { method, headers: { authorization } }: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const sweep = await this.sweeps.get(params.sweep);
    const stream = new EventStream(reply);
    try {
      if (method !== 'HEAD') await this.relay(sweep, stream, caller, authorization);
    } catch (error) {
      // The client reconnects, and is then told what is wrong.
      this.host.log.info({ sweep: sweep.id, cause: causeOf(error) }, 'A stream was cut short');
    } finally {
      stream.end();
    }
  }

  private async relay(
    first: Sweep,
    stream: EventStream,
    caller: Caller,
    authorization?: string,
  ): Promise<void> {
    const jsonOf = (sweep: Sweep): string => JSON.stringify(summaryOf(sweep, caller));
    let shown = '';
    for (let sweep = first; !stream.closed && !this.stopping.aborted;) {
      await (jsonOf(sweep) === shown ? stream.keepAlive() : stream.send('sweep', jsonOf(sweep)));
      shown = jsonOf(sweep);
      if (sweep.status !== 'running') return;
      sweep = await this.sweeps.waitFor(sweep, KEEP_ALIVE_MS, (next) => jsonOf(next) !== shown);
      // A stream may outlast its token.
      if (!(await this.signIn.identify(authorization))) return;
    }
  }
}
