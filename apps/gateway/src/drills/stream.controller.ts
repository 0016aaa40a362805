import { followDrill, type Caller } from '@clearfall/contracts';
import { Controller, Inject, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { type EventStream, KEEP_ALIVE_MS } from '../http/event-stream';
import { Checked, Handles, type Asked } from '../http/handles';
import { Streams } from '../http/streams';
import { RunWatch } from '../runs/run-watch';
import { DrillViews, type Seen } from './views';

@Controller()
export class DrillStreamController {
  constructor(
    @Inject(DrillViews) private readonly views: DrillViews,
    @Inject(RunWatch) private readonly watch: RunWatch,
    @Inject(Streams) private readonly streams: Streams,
  ) {}

  @Handles(followDrill)
  async follow(
    @Checked() { params, caller }: Asked<typeof followDrill>,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const first = await this.views.seenBy(caller, params.run);
    await this.streams.serve(reply, { run: params.run }, (stream) =>
      this.relay(stream, first, caller),
    );
  }

  /** Nothing is written when only another's view changes: that would show when it had bid. */
  private async relay(stream: EventStream, first: Seen, caller: Caller): Promise<void> {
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
      if (!run || !(await stream.goesOn())) return;
      seen = await this.views.seenBy(caller, run.id);
    }
  }
}
