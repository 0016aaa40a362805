import { type Caller, followSweep } from '@clearfall/contracts';
import { Controller, Inject, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { type EventStream, KEEP_ALIVE_MS } from '../http/event-stream';
import { Checked, Handles, type Asked } from '../http/handles';
import { Streams } from '../http/streams';
import { summaryOf, type Sweep } from './sweep';
import { Sweeps } from './sweeps';

@Controller()
export class SweepProgressController {
  constructor(
    @Inject(Sweeps) private readonly sweeps: Sweeps,
    @Inject(Streams) private readonly streams: Streams,
  ) {}

  @Handles(followSweep)
  async follow(
    @Checked() { params, caller }: Asked<typeof followSweep>,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const sweep = await this.sweeps.get(params.sweep);
    await this.streams.serve(reply, { sweep: sweep.id }, (stream) =>
      this.relay(sweep, stream, caller),
    );
  }

  private async relay(first: Sweep, stream: EventStream, caller: Caller): Promise<void> {
    const jsonOf = (sweep: Sweep): string => JSON.stringify(summaryOf(sweep, caller));
    let shown = '';
    for (let sweep = first; ;) {
      await (jsonOf(sweep) === shown ? stream.keepAlive() : stream.send('sweep', jsonOf(sweep)));
      shown = jsonOf(sweep);
      if (sweep.status !== 'running') return;
      sweep = await this.sweeps.waitFor(sweep, KEEP_ALIVE_MS, (next) => jsonOf(next) !== shown);
      if (!(await stream.goesOn())) return;
    }
  }
}
