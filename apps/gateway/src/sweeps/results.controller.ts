import * as api from '@clearfall/contracts';
import { Controller, Inject, type StreamableFile } from '@nestjs/common';
import { download, downloadPacked, HTML_TYPE, JSON_TYPE } from '../http/download';
import { Checked, Handles, type Asked } from '../http/handles';
import { Refusal, rejectedAt } from '../http/refusal';
import { Jobs } from '../jobs/job';
import { viewerOf } from '../runs/run';
import { writePath, writeSweepPage, writeSweepReport, writeTrial } from './jobs';
import type { StoredReport } from './stored-report';
import { problemsOf } from './sweep';
import { notNow, Sweeps } from './sweeps';

@Controller()
export class SweepResultsController {
  constructor(
    @Inject(Sweeps) private readonly sweeps: Sweeps,
    @Inject(Jobs) private readonly jobs: Jobs,
  ) {}

  @Handles(api.getSweepReport)
  async report(
    @Checked() { params, caller }: Asked<typeof api.getSweepReport>,
  ): Promise<StreamableFile> {
    const stored = await this.storedReport(params.sweep, caller);
    return downloadPacked(await this.jobs.run(writeSweepReport, stored), JSON_TYPE);
  }

  @Handles(api.getSweepPage)
  async page(
    @Checked() { params, caller }: Asked<typeof api.getSweepPage>,
  ): Promise<StreamableFile> {
    const stored = await this.storedReport(params.sweep, caller);
    return download(await this.jobs.run(writeSweepPage, stored), HTML_TYPE, 'sweep.html');
  }

  @Handles(api.getTrial)
  async trial(@Checked() { params, query }: Asked<typeof api.getTrial>): Promise<StreamableFile> {
    const start = await this.sweeps.start(params.sweep);
    const scenario = await this.jobs.run(writeTrial, { start, query });
    return download(scenario, api.getTrial.reply.mediaType, 'trial.yaml');
  }

  @Handles(api.getPath)
  async path(@Checked() { params }: Asked<typeof api.getPath>): Promise<StreamableFile> {
    const start = await this.sweeps.start(params.sweep);
    const scenario = await this.jobs.run(writePath, { start, path: params.path });
    return download(scenario, api.getPath.reply.mediaType, 'path.yaml');
  }

  private async storedReport(id: string, caller: api.Caller): Promise<StoredReport> {
    const sweep = await this.sweeps.get(id);
    const viewer = viewerOf(caller);
    const [problem] = problemsOf(sweep);
    if (problem && viewer === undefined) throw rejectedAt(problem);
    if (problem) throw new Refusal('rejected', 'The rules refuse one of its shocks.');
    if (sweep.status !== 'finished') throw notNow(sweep, 'has no report');
    const { finish, input_notes: inputNotes } = await this.sweeps.finish(id);
    return { finish, inputNotes, viewer };
  }
}
