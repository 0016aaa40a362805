import { Cycle } from '@clearfall/contracts';
import type { HostContext } from '@clearfall/runtime';
import { Inject, Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Refusal } from '../http/refusal';
import { fingerprintOf, type Part } from '../http/upload';
import { HOST } from '../provided';
import type { Run } from '../runs/run';
import { notNow, RunOrders, type Change } from '../runs/run-orders';
import { RunWatch } from '../runs/run-watch';
import { noSuchRun, Runs } from '../runs/runs';
import { checkSameRequest } from '../runs/submissions';
import { Previews } from './previews';

/** How long a request waits for the run to finish the cycles that it has. */
const SETTLE_MS = 30_000;

interface Keyed {
  run: string;
  key?: string;
  fingerprint: string;
}

async function isRepeat(
  database: Pick<EntityManager, 'query'>,
  { run, key, fingerprint }: Keyed,
): Promise<boolean> {
  if (key === undefined) return false;
  const [first] = await database.query<{ fingerprint: string }[]>(
    'select fingerprint from added_cycles where run = $1 and request_key = $2',
    [run, key],
  );
  if (first) checkSameRequest(first.fingerprint, fingerprint);
  return first !== undefined;
}

function checkOpen(run: Run): void {
  if (!run.open) throw new Refusal('conflict', 'The run is closed: it takes no more cycles.');
  if (run.status !== 'open') throw notNow(run, 'take a cycle');
}

function checkNotADrill({ id, drill_version }: Run): void {
  if (drill_version === null) return;
  throw new Refusal('conflict', `The run is a drill: act through /v1/drills/${id}/actions.`);
}

/** `cycle` is JSON, and has previewed cleanly after the run's present cycles. */
export async function takeCycle(
  manager: EntityManager,
  run: Run,
  cycle: string,
  { key, fingerprint = '' }: Partial<Keyed> = {},
): Promise<Change> {
  const number = run.cycles + 1;
  await manager.query(
    `insert into added_cycles (run, number, cycle, request_key, fingerprint)
     values ($1, $2, $3, $4, $5)`,
    [run.id, number, cycle, key ?? null, fingerprint],
  );
  return {
    run: { ...run, status: 'running', cycles: number },
    order: { type: 'add-cycle', run: run.id, number, cycle: Cycle.parse(JSON.parse(cycle)) },
  };
}

export function closing(run: Run): Change {
  if (run.status === 'cancelled' || run.status === 'rejected') throw notNow(run, 'be closed');
  if (!run.open) return undefined;
  return {
    run: { ...run, open: false, status: run.status === 'open' ? 'running' : run.status },
    order: { type: 'close', run: run.id, cycles: run.cycles },
  };
}

@Injectable()
export class OpenRuns {
  constructor(
    @Inject(HOST) private readonly host: HostContext,
    @Inject(Runs) private readonly runs: Runs,
    @Inject(RunOrders) private readonly orders: RunOrders,
    @Inject(RunWatch) private readonly watch: RunWatch,
    @Inject(Previews) private readonly previews: Previews,
  ) {}

  /** The run, once it is waiting for its next cycle. */
  async waiting(id: string): Promise<Run> {
    const run = await this.betweenCycles(id);
    checkOpen(run);
    return run;
  }

  /** Only a cycle that previews cleanly is taken, so no journal holds half of a rejected one. */
  async add(id: string, part: Part, key?: string): Promise<Run> {
    const fingerprint = fingerprintOf({ document: part, files: new Map() });
    const keyed = { run: id, key, fingerprint };
    // Read first, or a twin request's cycle could slip in, and this one be previewed after it.
    const before = await this.betweenCycles(id);
    if (await isRepeat(this.host.database, keyed)) return this.settled(id);
    checkOpen(before);
    checkNotADrill(before);
    const text = await this.previews.check(before, part);
    await this.orders.change(id, async (run, manager) => {
      if (await isRepeat(manager, keyed)) return undefined;
      if (run.cycles !== before.cycles) {
        throw new Refusal(
          'conflict',
          'The run took another cycle meanwhile. Preview this one again.',
        );
      }
      checkOpen(run);
      return takeCycle(manager, run, text, keyed);
    });
    return this.settled(id);
  }

  async close(id: string): Promise<Run> {
    await this.orders.change(id, (run) => {
      checkNotADrill(run);
      return closing(run);
    });
    return this.settled(id);
  }

  private async betweenCycles(id: string): Promise<Run> {
    const run = await this.runs.get(id);
    return run.open ? this.settled(id) : run;
  }

  private async settled(id: string): Promise<Run> {
    const run = await this.watch.settled(id, SETTLE_MS);
    if (!run) throw noSuchRun(id);
    return run;
  }
}
