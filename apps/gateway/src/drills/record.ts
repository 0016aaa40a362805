import type { Caller, RecordLine, Role } from '@clearfall/contracts';
import { printable } from '@clearfall/input';
import type { HostContext } from '@clearfall/runtime';
import { Inject, Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { pageOf, type PageWanted } from '../http/page';
import { HOST } from '../provided';
import { RunOrders } from '../runs/run-orders';
import type { Said } from './decisions/situation';
import type { StoredDrill } from './drills';

export interface Deed {
  actor: Caller;
  action: string;
  said: (Said & { outcome?: RecordLine['outcome'] })[];
}

interface Row extends Pick<RecordLine, 'cycle' | 'action' | 'outcome' | 'text'> {
  place: string;
  recorded: Date;
  actor: string;
  role: Role;
  member: string | null;
  clause: string | null;
  sealed_lot: number | null;
  sealed_text: string | null;
}

/** `$2` is the viewer, or null for whoever sees all. */
const VISIBLE = 'run = $1 and ($2::text is null or owner is null or owner = $2)';

/** The caller holds the run's lock, so the lines' order is that in which things were done. */
export async function writeRecord(
  manager: EntityManager,
  run: string,
  cycle: number,
  { actor, action, said }: Deed,
): Promise<void> {
  for (const { text, clause, owner, sealed, outcome = 'done' } of said) {
    const who = [actor.name, actor.role, actor.member];
    const what = [action, outcome, printable(text), clause, owner, sealed?.lot, sealed?.text];
    await manager.query(
      `insert into drill_record
         (run, cycle, actor, role, member, action, outcome, text, clause, owner, sealed_lot, sealed_text)
       values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12)`,
      [run, cycle, ...who, ...what].map((value) => value ?? null),
    );
  }
  await manager.query('update runs set drill_version = drill_version + 1 where id = $1', [run]);
}

@Injectable()
export class DrillRecord {
  constructor(
    @Inject(HOST) private readonly host: HostContext,
    @Inject(RunOrders) private readonly orders: RunOrders,
  ) {}

  /** For a deed that changes nothing else. */
  async add(id: string, deed: Deed): Promise<void> {
    await this.orders.change(id, async (run, manager) => {
      await writeRecord(manager, id, run.cycles + 1, deed);
      return undefined;
    });
  }

  async length(run: string, viewer?: string): Promise<number> {
    const [{ count }] = await this.host.database.query<[{ count: number }]>(
      `select count(*)::integer from drill_record where ${VISIBLE}`,
      [run, viewer ?? null],
    );
    return count;
  }

  /** Each viewer's lines are numbered afresh, since a gap would show that another had acted. */
  async page(
    { run, state }: StoredDrill,
    { limit, cursor = 0 }: PageWanted,
    viewer?: string,
  ): Promise<{ lines: RecordLine[]; next?: number }> {
    const found = await this.host.database.query<Row[]>(
      `select * from (
         select *, row_number() over (order by id) as place from drill_record where ${VISIBLE}
       ) numbered where place > $3 order by place limit $4`,
      [run.id, viewer ?? null, cursor, limit + 1],
    );
    const { rows, next } = pageOf(found, limit);
    // A lot that is newer than `state` is open too.
    const isOpen = (lot: number): boolean => (state.lots[lot - 1]?.stage ?? 'open') === 'open';
    const lines = rows.map((row): RecordLine => {
      const { cycle, action, outcome, role, sealed_lot: lot } = row;
      const sealed = viewer === undefined && lot !== null && isOpen(lot);
      // A member's instruction may lapse through another's action, which is not its to know.
      const another = viewer !== undefined && row.member !== null && row.member !== viewer;
      return {
        number: Number(row.place),
        at: row.recorded.toISOString(),
        by: another ? 'another member' : row.actor,
        member: another ? undefined : (row.member ?? undefined),
        action: another ? 'lapse' : action,
        ...{ role, cycle, outcome },
        text: sealed ? (row.sealed_text ?? '') : row.text,
        clause: row.clause ?? undefined,
      };
    });
    return { lines, next };
  }
}
