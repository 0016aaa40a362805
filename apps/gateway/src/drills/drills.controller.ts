import * as api from '@clearfall/contracts';
import { Controller, Inject, Res, type StreamableFile } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { download, downloadPacked, JSON_TYPE } from '../http/download';
import { Checked, Handles, type Asked } from '../http/handles';
import { Refusal } from '../http/refusal';
import { Jobs } from '../jobs/job';
import { viewerOf } from '../runs/run';
import { RunInputs } from '../runs/run-inputs';
import { RunWatch } from '../runs/run-watch';
import { Runs } from '../runs/runs';
import { Submissions } from '../runs/submissions';
import { DrillActions } from './actions';
import { Drills, drillSummaryOf, insertDrill } from './drills';
import { eventText } from './event-text';
import { writeDrill } from './jobs';
import { lotCsv } from './lot-csv';
import { DrillRecord, writeRecord } from './record';
import { DrillViews, lotsSeen } from './views';

/** How long an answer waits for the run to catch up, so that its report can be read next. */
const SETTLE_MS = 30_000;

@Controller()
export class DrillsController {
  constructor(
    @Inject(Drills) private readonly drills: Drills,
    @Inject(DrillViews) private readonly views: DrillViews,
    @Inject(DrillActions) private readonly actions: DrillActions,
    @Inject(DrillRecord) private readonly record: DrillRecord,
    @Inject(Submissions) private readonly submissions: Submissions,
    @Inject(Runs) private readonly runs: Runs,
    @Inject(RunInputs) private readonly inputs: RunInputs,
    @Inject(RunWatch) private readonly watch: RunWatch,
    @Inject(Jobs) private readonly jobs: Jobs,
  ) {}

  @Handles(api.openDrill)
  async open(
    @Checked() { upload, headers, caller }: Asked<typeof api.openDrill>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<api.DrillSummary> {
    const run = await this.submissions.submit({
      ...{ upload, caller, open: true, key: headers['idempotency-key'] },
      async holdCycles(manager, id, script) {
        await insertDrill(manager, id, script);
        const said = [{ text: 'The drill opens.' }];
        await writeRecord(manager, id, 1, { actor: caller, action: 'open-drill', said });
      },
    });
    void reply.header('location', `/v1/drills/${run.id}`);
    return drillSummaryOf(run);
  }

  @Handles(api.listDrills)
  async list(
    @Checked() { query }: Asked<typeof api.listDrills>,
  ): Promise<api.RouteReply<typeof api.listDrills>> {
    const { rows, next } = await this.runs.list({ ...query, drills: true });
    return { drills: rows.map(drillSummaryOf), next };
  }

  @Handles(api.getDrill)
  get(@Checked() { params, caller }: Asked<typeof api.getDrill>): Promise<api.Drill> {
    return this.views.read(caller, params.run);
  }

  @Handles(api.actInDrill)
  async act(@Checked() { params, body, caller }: Asked<typeof api.actInDrill>): Promise<api.Drill> {
    await this.actions.act(params.run, caller, body);
    if (body.type === 'settle-cycle' || body.type === 'end-drill') {
      await this.watch.settled(params.run, SETTLE_MS);
    }
    return this.views.read(caller, params.run);
  }

  @Handles(api.previewInDrill)
  preview(
    @Checked() { params, body, caller }: Asked<typeof api.previewInDrill>,
  ): Promise<api.DrillPreview> {
    return this.actions.preview(params.run, caller, body);
  }

  @Handles(api.getDrillBook)
  async book(
    @Checked() { params, caller }: Asked<typeof api.getDrillBook>,
  ): Promise<StreamableFile> {
    return downloadPacked((await this.views.seenBy(caller, params.run)).sight.book, JSON_TYPE);
  }

  @Handles(api.getLot)
  async lot(@Checked() { params, caller }: Asked<typeof api.getLot>): Promise<StreamableFile> {
    const { state } = await this.views.seenBy(caller, params.run);
    const lot = lotsSeen(state.lots, viewerOf(caller)).find(({ number }) => number === params.lot);
    if (!lot) throw new Refusal('not-found', `There is no lot ${params.lot}.`);
    return download(Buffer.from(lotCsv(lot)), 'text/csv; charset=utf-8', `lot-${lot.number}.csv`);
  }

  @Handles(api.getScriptCycle)
  async script(@Checked() { params }: Asked<typeof api.getScriptCycle>): Promise<api.ScriptCycle> {
    const cycle = await this.drills.scriptCycle(params.run, params.cycle);
    if (!cycle)
      throw new Refusal('not-found', `No such drill has a cycle ${params.cycle} in its script.`);
    const { date, session = 'end-of-day', time, prices = {}, events = [] } = cycle;
    const told = events.map((event) => ({ event, text: eventText(event) }));
    return { number: params.cycle, date, session, time, prices, events: told };
  }

  @Handles(api.getDrillRecord)
  async lines(
    @Checked() { params, query, caller }: Asked<typeof api.getDrillRecord>,
  ): Promise<api.RouteReply<typeof api.getDrillRecord>> {
    return this.record.page(await this.views.seenBy(caller, params.run), query, viewerOf(caller));
  }

  @Handles(api.exportDrill)
  async export(@Checked() { params }: Asked<typeof api.exportDrill>): Promise<StreamableFile> {
    const { run } = await this.drills.get(params.run);
    const bytes = await this.jobs.run(writeDrill, await this.inputs.scenario(run));
    return download(bytes, 'application/yaml; charset=utf-8', 'drill.yaml');
  }
}
