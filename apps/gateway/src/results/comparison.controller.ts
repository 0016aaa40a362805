import { getComparison } from '@clearfall/contracts';
import { Controller, Inject, type StreamableFile } from '@nestjs/common';
import { download, JSON_TYPE } from '../http/download';
import { Checked, Handles, type Asked } from '../http/handles';
import { Jobs } from '../jobs/job';
import { compareReports } from './jobs';
import { Reports } from './reports';

@Controller()
export class ComparisonController {
  constructor(
    @Inject(Reports) private readonly reports: Reports,
    @Inject(Jobs) private readonly jobs: Jobs,
  ) {}

  @Handles(getComparison)
  async compare(
    @Checked() { query, caller }: Asked<typeof getComparison>,
  ): Promise<StreamableFile> {
    const baseline = (await this.reports.for(caller, query.baseline)).report;
    const other = (await this.reports.for(caller, query.other)).report;
    return download(await this.jobs.run(compareReports, { baseline, other }), JSON_TYPE);
  }
}
