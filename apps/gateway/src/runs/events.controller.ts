import { followRun, listEvents } from '@clearfall/contracts';
import { Controller, Header, Inject, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { JSON_TYPE } from '../http/download';
import { type EventStream, KEEP_ALIVE_MS } from '../http/event-stream';
import { Checked, Handles, type Asked } from '../http/handles';
import { Streams } from '../http/streams';
import { summaryOf, viewerOf, type Run } from './run';
import { numberedJson, RunLog } from './run-log';
import { RunWatch } from './run-watch';
import { Runs } from './runs';

const ENTRIES_AT_ONCE = 500;

type Following = Asked<typeof followRun> & { stream: EventStream };

@Controller()
export class EventsController {
  constructor(
    @Inject(Runs) private readonly runs: Runs,
    @Inject(RunLog) private readonly log: RunLog,
    @Inject(RunWatch) private readonly watch: RunWatch,
    @Inject(Streams) private readonly streams: Streams,
  ) {}

  @Handles(listEvents)
  @Header('content-type', JSON_TYPE)
  async list(@Checked() { params, query, caller }: Asked<typeof listEvents>): Promise<string> {
    const run = await this.runs.get(params.run);
    const page = await this.log.page(run.id, query.cursor, query.limit, viewerOf(caller));
    const last = page.at(-1)?.number ?? run.entries;
    const next = last < run.entries ? `,"next":${last}` : '';
    return `{"entries":[${page.map(numberedJson).join()}]${next}}`;
  }

  @Handles(followRun)
  async follow(
    @Checked() asked: Asked<typeof followRun>,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const run = await this.runs.get(asked.params.run);
    await this.streams.serve(reply, { run: run.id }, (stream) =>
      this.relay(run, { ...asked, stream }),
    );
  }

  /** Everything comes from the database, so any replica can take up where another left off. */
  private async relay(first: Run, following: Following): Promise<void> {
    const { stream, caller, query, headers } = following;
    let sent = Number(headers['last-event-id'] ?? query.cursor);
    let shown = '';
    let run: Run | undefined = first;
    while (run) {
      if (query.entries) sent = await this.sendEntries(run, sent, following);
      const summary = JSON.stringify(summaryOf(run, caller));
      await (summary === shown ? stream.keepAlive() : stream.send('run', summary));
      shown = summary;
      if (run.status !== 'running' && run.status !== 'open') return;
      run = await this.watch.next(run, KEEP_ALIVE_MS);
      if (!(await stream.goesOn())) return;
    }
  }

  private async sendEntries(
    run: Run,
    after: number,
    { stream, caller }: Following,
  ): Promise<number> {
    let sent = after;
    while (sent < run.entries && !stream.closed) {
      const limit = Math.min(run.entries - sent, ENTRIES_AT_ONCE);
      const page = await this.log.page(run.id, sent, limit, viewerOf(caller));
      if (page.length === 0) throw new Error('The run was deleted.');
      for (const entry of page) await stream.send('entry', numberedJson(entry), entry.number);
      sent += page.length;
    }
    return sent;
  }
}
