import { addCycle, closeRun, previewCycle, type RunSummary } from '@clearfall/contracts';
import { Controller, Inject, type StreamableFile } from '@nestjs/common';
import { downloadPacked, JSON_TYPE } from '../http/download';
import { Checked, Handles, type Asked } from '../http/handles';
import { openUpload } from '../http/upload';
import { summaryOf } from '../runs/run';
import { OpenRuns } from './open-runs';
import { Previews } from './previews';

@Controller()
export class OpenRunsController {
  constructor(
    @Inject(OpenRuns) private readonly runs: OpenRuns,
    @Inject(Previews) private readonly previews: Previews,
  ) {}

  @Handles(previewCycle)
  async preview(
    @Checked() { params, upload }: Asked<typeof previewCycle>,
  ): Promise<StreamableFile> {
    const { document } = await openUpload(upload, previewCycle.upload.part);
    const { report } = await this.previews.report(await this.runs.waiting(params.run), document);
    return downloadPacked(report, JSON_TYPE);
  }

  @Handles(addCycle)
  async add(
    @Checked() { params, headers, upload, caller }: Asked<typeof addCycle>,
  ): Promise<RunSummary> {
    const { document } = await openUpload(upload, addCycle.upload.part);
    return summaryOf(await this.runs.add(params.run, document, headers['idempotency-key']), caller);
  }

  @Handles(closeRun)
  async close(@Checked() { params, caller }: Asked<typeof closeRun>): Promise<RunSummary> {
    return summaryOf(await this.runs.close(params.run), caller);
  }
}
