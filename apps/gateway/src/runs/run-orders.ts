import { COORDINATOR_INBOX, type RunOrder } from '@clearfall/contracts';
import { letter, type HostContext } from '@clearfall/runtime';
import { Inject, Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Refusal } from '../http/refusal';
import { HOST } from '../provided';
import { FINAL, type Run } from './run';
import { RunWatch } from './run-watch';
import { lockRun, noSuchRun, saveRun } from './runs';

export function notNow({ status }: Run, wanted: string): Refusal {
  return new Refusal('conflict', `A run that is ${status} cannot ${wanted}.`);
}

/** What a change makes of a run, and what the coordinator is told. Nothing leaves it as it is. */
export type Change = { run: Run; order: RunOrder } | undefined;

/** A change to the gateway's view and its order to the coordinator are committed together. */
@Injectable()
export class RunOrders {
  constructor(
    @Inject(HOST) private readonly host: HostContext,
    @Inject(RunWatch) private readonly watch: RunWatch,
  ) {}

  cancel(id: string): Promise<Run> {
    return this.change(id, (run) => {
      if (run.status === 'cancelled') return undefined;
      if (FINAL.includes(run.status)) throw notNow(run, 'be cancelled');
      const cancelled: Run = { ...run, status: 'cancelled', failure: null, ended: new Date() };
      return { run: cancelled, order: { type: 'cancel', run: id } };
    });
  }

  resume(id: string): Promise<Run> {
    return this.change(id, (run) => {
      if (run.status !== 'failed' && run.status !== 'running') throw notNow(run, 'be resumed');
      return {
        run: { ...run, status: 'running', failure: null },
        order: { type: 'resume', run: id },
      };
    });
  }

  async delete(id: string): Promise<boolean> {
    const deleted = await this.host.transaction(async (manager, send) => {
      const [, count] = await manager.query<[unknown, number]>('delete from runs where id = $1', [
        id,
      ]);
      if (count > 0) send(letter(COORDINATOR_INBOX, id, { type: 'delete', run: id }));
      return count > 0;
    });
    this.watch.changed(id);
    return deleted;
  }

  async change(
    id: string,
    decide: (run: Run, manager: EntityManager) => Change | Promise<Change>,
  ): Promise<Run> {
    const after = await this.host.transaction(async (manager, send) => {
      const before = await lockRun(manager, id);
      if (!before || before.preview) throw noSuchRun(id);
      const change = await decide(before, manager);
      if (!change) return before;
      await saveRun(manager, change.run);
      send(letter(COORDINATOR_INBOX, id, change.order));
      return change.run;
    });
    this.watch.changed(id);
    return after;
  }
}
