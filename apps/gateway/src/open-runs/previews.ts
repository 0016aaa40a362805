import { randomUUID } from 'node:crypto';
import { COORDINATOR_INBOX } from '@clearfall/contracts';
import type { HostContext } from '@clearfall/runtime';
import { Inject, Injectable } from '@nestjs/common';
import { Refusal, rejectedAt } from '../http/refusal';
import type { Part } from '../http/upload';
import { Jobs } from '../jobs/job';
import { HOST } from '../provided';
import { makeReport, type BuiltReport } from '../results/jobs';
import { rejectionOf, type Run } from '../runs/run';
import { RunInputs } from '../runs/run-inputs';
import { RunLog } from '../runs/run-log';
import { RunOrders } from '../runs/run-orders';
import { RunWatch } from '../runs/run-watch';
import { insertRun } from '../runs/runs';
import type { StoredScenario } from '../runs/stored-scenario';
import { locateInDraft, readDraft, type Draft } from './jobs';

const LONGEST_WAIT_MS = 240_000;

/** A draft that the rules accepted. */
interface Tried {
  draft: Draft;
  /** The cycle as JSON. */
  cycle: string;
  preview: Run;
}

/** A preview is a throw-away run of the cycles so far and a draft, through the same services. */
@Injectable()
export class Previews {
  constructor(
    @Inject(HOST) private readonly host: HostContext,
    @Inject(Jobs) private readonly jobs: Jobs,
    @Inject(RunInputs) private readonly inputs: RunInputs,
    @Inject(RunLog) private readonly log: RunLog,
    @Inject(RunOrders) private readonly orders: RunOrders,
    @Inject(RunWatch) private readonly watch: RunWatch,
  ) {}

  /** The cycle as JSON, if the rules accept it. */
  check(run: Run, cycle: Part): Promise<string> {
    return this.tryOut(run, cycle, async (tried) => tried.cycle);
  }

  async report(run: Run, cycle: Part, viewer?: string): Promise<BuiltReport> {
    return this.jobs.run(makeReport, { ...(await this.played(run, cycle)), viewer });
  }

  /** The scenario with the cycle added, and its log as JSON. */
  played(run: Run, cycle: Part): Promise<{ scenario: StoredScenario; entries: string[] }> {
    return this.tryOut(run, cycle, async ({ draft: { soFar }, cycle, preview }) => ({
      scenario: { ...soFar, added: [...soFar.added, cycle] },
      entries: await this.log.whole(preview.id, preview.entries),
    }));
  }

  private async tryOut<T>(run: Run, part: Part, use: (tried: Tried) => Promise<T>): Promise<T> {
    await this.discardAbandoned();
    const id = randomUUID();
    const draft = { soFar: await this.inputs.scenario(run), cycle: part };
    const { order, cycle } = await this.jobs.run(readDraft, { id, draft });
    await this.host.transaction(async (manager, send) => {
      const row = { id, open: false, preview: true, cycles: run.cycles + 1, submittedBy: run.id };
      await insertRun(manager, row);
      send({ topic: COORDINATOR_INBOX.topic, key: id, text: order });
    });
    try {
      return await use({ draft, cycle, preview: await this.finished(id, draft) });
    } finally {
      await this.orders.delete(id);
    }
  }

  private async finished(id: string, draft: Draft): Promise<Run> {
    const preview = await this.watch.settled(id, LONGEST_WAIT_MS);
    if (preview?.status === 'finished') return preview;
    const rejection = preview && rejectionOf(preview);
    if (rejection)
      throw rejectedAt(await this.jobs.run(locateInDraft, { draft, rejection }), rejection);
    this.host.log.warn({ run: id, cause: preview?.failure }, 'A preview did not finish');
    throw new Refusal('unavailable', 'The preview did not finish. The run is as it was.');
  }

  /** Those of a replica that died while it waited. */
  private async discardAbandoned(): Promise<void> {
    const abandoned = await this.host.database.query<{ id: string }[]>(
      `select id from runs where preview and submitted < now() - interval '1 hour'`,
    );
    for (const { id } of abandoned) await this.orders.delete(id);
  }
}
