import type { Caller } from '@clearfall/contracts';
import type { HostContext } from '@clearfall/runtime';
import { Inject, Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { Books } from '../books/books';
import { Refusal, rejectedAt } from '../http/refusal';
import { Jobs } from '../jobs/job';
import { HOST } from '../provided';
import { locateRejection } from '../runs/jobs';
import { bookOf, rejectionOf, viewerOf, type Run } from '../runs/run';
import { RunInputs } from '../runs/run-inputs';
import { RunLog } from '../runs/run-log';
import { notNow } from '../runs/run-orders';
import { noSuchRun, Runs } from '../runs/runs';
import { makeReport, type BuiltReport } from './jobs';

/** A report is a view of a run's stored log, so no rule is run again for it. */
@Injectable()
export class Reports {
  private readonly built: LRUCache<string, BuiltReport, { run: Run; viewer?: string }>;

  constructor(
    @Inject(Runs) private readonly runs: Runs,
    @Inject(RunInputs) private readonly inputs: RunInputs,
    @Inject(RunLog) private readonly log: RunLog,
    @Inject(Books) private readonly books: Books,
    @Inject(Jobs) private readonly jobs: Jobs,
    @Inject(HOST) host: HostContext,
  ) {
    this.built = new LRUCache({
      maxSize: Math.max(1, Math.floor(host.cacheBytes / 4)),
      sizeCalculation: ({ report, parties }) =>
        report.buffer.byteLength + parties.buffer.byteLength,
      ignoreFetchAbort: true,
      fetchMethod: (_key, _stale, { context }) => this.build(context.run, context.viewer),
    });
  }

  /** Every result that a caller gets is made from this, so a member's is withheld in one place. */
  async for(caller: Caller, id: string): Promise<BuiltReport> {
    const viewer = viewerOf(caller);
    const run = await this.runs.get(id);
    if (run.status === 'rejected') throw await this.whyRejected(run, viewer);
    if (run.status !== 'finished' && run.status !== 'open') throw notNow(run, 'give a report');
    const key = JSON.stringify([run.id, run.cycles, run.entries, viewer]);
    return this.built.forceFetch(key, { context: { run, viewer } });
  }

  private async build(run: Run, viewer?: string): Promise<BuiltReport> {
    const scenario = await this.inputs.scenario(run);
    const entries = await this.log.whole(run.id, run.entries);
    if (entries.length < run.entries) throw noSuchRun(run.id);
    if (run.status === 'open') entries.push(...(await this.log.closing(run.id, run.cycles)));
    return this.jobs.run(makeReport, { scenario, entries, viewer });
  }

  private async whyRejected(run: Run, viewer?: string): Promise<Refusal> {
    const rejection = rejectionOf(run);
    if (!rejection || viewer !== undefined) return new Refusal('rejected', 'The run was rejected.');
    const upload = await this.inputs.upload(run.id);
    const { problem } = await this.books.run(locateRejection, { upload, rejection }, bookOf(run));
    return rejectedAt(problem, rejection);
  }
}
