import type { DrillSummary } from '@clearfall/contracts';
import { placeholders, ROWS_PER_INSERT, type HostContext } from '@clearfall/runtime';
import { Inject, Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Refusal } from '../http/refusal';
import { HOST } from '../provided';
import { FINAL, type Run } from '../runs/run';
import { afterEnding, type DrillState, type WrittenCycle } from './state';

/** A drill and its run, as one query saw them. */
export interface StoredDrill {
  run: Run;
  state: DrillState;
  now: Date;
  /** Names its outlook. */
  outlookKey: string;
  /** Packed, and only if it was asked for. There is none before the first cycle is opened. */
  outlook?: Uint8Array;
}

type Row = Run & { state: string; now: Date; outlooks: number } & Record<
    'settled_outlook' | 'draft_outlook',
    Uint8Array | null | undefined
  >;

export function statusOf({ open, status }: Run): DrillSummary['status'] {
  if (status === 'failed') return 'failed';
  return open && !FINAL.includes(status) ? 'live' : 'ended';
}

export function drillSummaryOf(run: Run): DrillSummary {
  return {
    id: run.id,
    name: run.name ?? undefined,
    status: statusOf(run),
    cycles: run.cycles,
    openedBy: run.submitted_by,
    openedAt: run.submitted.toISOString(),
  };
}

export async function insertDrill(
  manager: EntityManager,
  run: string,
  script: string[],
): Promise<void> {
  const state: DrillState = { script: { cycles: script.length, reached: 0 }, lots: [], joined: [] };
  await manager.query('insert into drills (run, state) values ($1, $2)', [
    run,
    JSON.stringify(state),
  ]);
  await manager.query('update runs set drill_version = 0 where id = $1', [run]);
  const all = script.map((cycle, index) => [run, index + 1, cycle]);
  for (let start = 0; start < all.length; start += ROWS_PER_INSERT) {
    const rows = all.slice(start, start + ROWS_PER_INSERT);
    await manager.query(`insert into drill_script values ${placeholders(rows)}`, rows.flat());
  }
}

export async function readDrill(
  database: Pick<EntityManager, 'query'>,
  id: string,
  { withOutlook = false } = {},
): Promise<StoredDrill> {
  const [row] = await database.query<Row[]>(
    `select runs.*, state, outlooks, clock_timestamp() as now
       ${withOutlook ? ', settled_outlook, draft_outlook' : ''}
     from runs join drills on run = id where id = $1`,
    [id],
  );
  if (!row) throw new Refusal('not-found', `There is no drill ${id}.`);
  const { state: text, now, outlooks, settled_outlook, draft_outlook, ...run } = row;
  const state = JSON.parse(text) as DrillState;
  // Cancelling its run ends a drill too, so this is worked out here and not stored.
  const ended = statusOf(run) === 'ended';
  return {
    run,
    now,
    state: ended ? afterEnding(state, run.cycles) : state,
    outlookKey: [id, outlooks, ended].join(),
    outlook: (ended ? undefined : draft_outlook) ?? settled_outlook ?? undefined,
  };
}

/** The caller holds the run's lock. A state with no draft has settled. */
export async function saveDrill(
  manager: EntityManager,
  run: string,
  state: DrillState,
  outlook?: Uint8Array,
): Promise<void> {
  await manager.query('update drills set state = $2 where run = $1', [run, JSON.stringify(state)]);
  if (!outlook) return;
  const columns = state.draft ? 'draft_outlook = $2' : 'settled_outlook = $2, draft_outlook = null';
  await manager.query(`update drills set ${columns}, outlooks = outlooks + 1 where run = $1`, [
    run,
    Buffer.from(outlook),
  ]);
}

@Injectable()
export class Drills {
  constructor(@Inject(HOST) private readonly host: HostContext) {}

  get(id: string, options?: { withOutlook: boolean }): Promise<StoredDrill> {
    return readDrill(this.host.database, id, options);
  }

  async scriptCycle(run: string, number: number | undefined): Promise<WrittenCycle | undefined> {
    if (number === undefined) return undefined;
    const [row] = await this.host.database.query<{ cycle: string }[]>(
      'select cycle from drill_script where run = $1 and number = $2::bigint',
      [run, number],
    );
    return row && (JSON.parse(row.cycle) as WrittenCycle);
  }
}
