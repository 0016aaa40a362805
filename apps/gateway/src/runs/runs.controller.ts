import * as api from '@clearfall/contracts';
import type { Trace } from '@clearfall/runtime';
import { Controller, Inject, Req, Res, type StreamableFile } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { download } from '../http/download';
import { Checked, Handles, type Asked } from '../http/handles';
import { Refusal } from '../http/refusal';
import { Jobs } from '../jobs/job';
import { uploadedFile } from './jobs';
import { summaryOf } from './run';
import { RunInputs } from './run-inputs';
import { RunOrders } from './run-orders';
import { RunWatch } from './run-watch';
import { noSuchRun, Runs } from './runs';
import { Submissions } from './submissions';

const TRACEPARENT = /^[\da-f]{2}-[\da-f]{32}-[\da-f]{16}-[\da-f]{2}$/;
const LONGEST_TRACESTATE = 512;

/** W3C Trace Context: what is malformed is ignored, not refused. */
function traceOf({ headers: { traceparent, tracestate } }: FastifyRequest): Trace | undefined {
  if (typeof traceparent !== 'string' || !TRACEPARENT.test(traceparent)) return undefined;
  const kept = typeof tracestate === 'string' && tracestate.length <= LONGEST_TRACESTATE;
  return { traceparent, tracestate: kept ? tracestate : undefined };
}

@Controller()
export class RunsController {
  constructor(
    @Inject(Runs) private readonly runs: Runs,
    @Inject(Submissions) private readonly submissions: Submissions,
    @Inject(RunOrders) private readonly orders: RunOrders,
    @Inject(RunInputs) private readonly inputs: RunInputs,
    @Inject(RunWatch) private readonly watch: RunWatch,
    @Inject(Jobs) private readonly jobs: Jobs,
  ) {}

  @Handles(api.submitRun)
  async submit(
    @Checked() { upload, query, headers, caller }: Asked<typeof api.submitRun>,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<api.RunSummary> {
    const [key, trace] = [headers['idempotency-key'], traceOf(request)];
    const run = await this.submissions.submit({ upload, open: query.open, caller, key, trace });
    void reply.header('location', `/v1/runs/${run.id}`);
    return summaryOf(run, caller);
  }

  @Handles(api.listRuns)
  async list(
    @Checked() { query, caller }: Asked<typeof api.listRuns>,
  ): Promise<api.RouteReply<typeof api.listRuns>> {
    const { rows, next } = await this.runs.list(query);
    return { runs: rows.map((run) => summaryOf(run, caller)), next };
  }

  @Handles(api.getRun)
  async get(
    @Checked() { params, query, caller }: Asked<typeof api.getRun>,
  ): Promise<api.RunSummary> {
    const now = await this.runs.get(params.run);
    const waits = query.wait > 0 && now.status === 'running';
    const run = waits ? await this.watch.settled(now.id, query.wait * 1000) : now;
    if (!run) throw noSuchRun(params.run);
    return summaryOf(run, caller);
  }

  @Handles(api.getScenario)
  async scenario(
    @Checked() { params, query }: Asked<typeof api.getScenario>,
  ): Promise<StreamableFile> {
    const upload = await this.inputs.upload(params.run);
    const bytes = await this.jobs.run(uploadedFile, { upload, file: query.file });
    if (!bytes) throw new Refusal('not-found', 'No such file was sent with the scenario.');
    return download(bytes, api.getScenario.reply.mediaType);
  }

  @Handles(api.cancelRun)
  async cancel(
    @Checked() { params, caller }: Asked<typeof api.cancelRun>,
  ): Promise<api.RunSummary> {
    return summaryOf(await this.orders.cancel(params.run), caller);
  }

  @Handles(api.resumeRun)
  async resume(
    @Checked() { params, caller }: Asked<typeof api.resumeRun>,
  ): Promise<api.RunSummary> {
    return summaryOf(await this.orders.resume(params.run), caller);
  }

  @Handles(api.deleteRun)
  async delete(@Checked() { params }: Asked<typeof api.deleteRun>): Promise<void> {
    if (!(await this.orders.delete(params.run))) throw noSuchRun(params.run);
  }
}
