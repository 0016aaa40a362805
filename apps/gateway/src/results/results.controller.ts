import {
  getExplanation,
  getReport,
  getReportPage,
  getResultTable,
  getWorkbook,
} from '@clearfall/contracts';
import { Controller, Inject, type StreamableFile } from '@nestjs/common';
import { download, downloadPacked, HTML_TYPE, JSON_TYPE } from '../http/download';
import { Checked, Handles, type Asked } from '../http/handles';
import { Refusal } from '../http/refusal';
import { Jobs } from '../jobs/job';
import { explain, writeCsv, writeHtml, writeWorkbook } from './jobs';
import { Reports } from './reports';

@Controller()
export class ResultsController {
  constructor(
    @Inject(Reports) private readonly reports: Reports,
    @Inject(Jobs) private readonly jobs: Jobs,
  ) {}

  @Handles(getReport)
  async report(@Checked() { params, caller }: Asked<typeof getReport>): Promise<StreamableFile> {
    const { report } = await this.reports.for(caller, params.run);
    return downloadPacked(report, JSON_TYPE);
  }

  @Handles(getReportPage)
  async page(@Checked() { params, caller }: Asked<typeof getReportPage>): Promise<StreamableFile> {
    const { report } = await this.reports.for(caller, params.run);
    return download(await this.jobs.run(writeHtml, report), HTML_TYPE, 'report.html');
  }

  @Handles(getExplanation)
  async explanation(
    @Checked() { params, caller }: Asked<typeof getExplanation>,
  ): Promise<StreamableFile> {
    const built = await this.reports.for(caller, params.run);
    const text = await this.jobs.run(explain, { built, party: params.party });
    // The same answer for another member's account as for none, which hides whether it exists.
    if (text === undefined)
      throw new Refusal('not-found', 'No party that you may see has that id.');
    return download(Buffer.from(text), 'text/plain; charset=utf-8');
  }

  @Handles(getResultTable)
  async table(
    @Checked() { params, caller }: Asked<typeof getResultTable>,
  ): Promise<StreamableFile> {
    const { report } = await this.reports.for(caller, params.run);
    const csv = await this.jobs.run(writeCsv, { report, table: params.table });
    return download(csv, 'text/csv; charset=utf-8', `${params.table}.csv`);
  }

  @Handles(getWorkbook)
  async workbook(
    @Checked() { params, caller }: Asked<typeof getWorkbook>,
  ): Promise<StreamableFile> {
    const { report } = await this.reports.for(caller, params.run);
    const workbook = await this.jobs.run(writeWorkbook, report);
    return download(workbook, getWorkbook.reply.mediaType, 'results.xlsx');
  }
}
