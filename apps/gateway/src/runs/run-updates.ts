import { RunSummary, type RunStatus, type RunUpdate } from '@clearfall/contracts';
import { printable } from '@clearfall/input';
import type { Delivery, HostContext } from '@clearfall/runtime';
import { Inject, Injectable } from '@nestjs/common';
import * as z from 'zod';
import { HOST } from '../provided';
import { FINAL, type Run } from './run';
import { appendEntries, keepClosing } from './run-log';
import { RunWatch } from './run-watch';
import { lockRun, saveRun } from './runs';

const Heading = z.object({ run: RunSummary.shape.id, version: z.int32() });

/** The coordinator may say `open` before it has heard of a further cycle, or of the close. */
function statusAfter(run: Run, { phase, cycles }: RunUpdate): RunStatus {
  return phase === 'open' && (cycles < run.cycles || !run.open) ? 'running' : phase;
}

function updated(run: Run, update: RunUpdate): Run {
  const { version, cycles, firstEntry, entries, rejection, failure } = update;
  if (firstEntry > run.entries + 1) {
    // A report from a log with a hole in it would be wrong without showing it.
    const failure = `The gateway has not received entry ${run.entries + 1}.`;
    return { ...run, status: 'failed', failure };
  }
  const grown = { ...run, entries: Math.max(run.entries, firstEntry + entries.length - 1) };
  if (version <= run.version) return grown;
  const status = statusAfter(run, update);
  return {
    ...grown,
    version,
    status,
    cycles_done: cycles,
    rejection: rejection ? JSON.stringify(rejection) : null,
    failure: failure
      ? printable(`${failure.service}, step ${failure.step}: ${failure.cause}`)
      : null,
    ended: FINAL.includes(status) ? new Date() : null,
  };
}

/** Keeps the gateway's view of each run. An update may come twice, or for a run that is gone. */
@Injectable()
export class RunUpdates {
  constructor(
    @Inject(HOST) private readonly host: HostContext,
    @Inject(RunWatch) private readonly watch: RunWatch,
  ) {}

  async handle(update: RunUpdate, { json }: Delivery): Promise<void> {
    if (!RunSummary.shape.id.safeParse(update.run).success) return;
    const after = await this.host.database.transaction(async (manager) => {
      const before = await lockRun(manager, update.run);
      if (!before || FINAL.includes(before.status)) return undefined;
      const run = updated(before, update);
      const { entries, closing } = json as { entries: unknown[]; closing?: unknown[] };
      if (closing) await keepClosing(manager, run.id, update.cycles, closing);
      if (run.entries > before.entries) {
        const fresh = entries.slice(before.entries + 1 - update.firstEntry);
        await appendEntries(manager, run.id, before.entries + 1, fresh);
      }
      await saveRun(manager, run);
      return run;
    });
    if (after) this.watch.changed(after.id);
  }

  /** Without this update the run would be `running` for ever. Resuming has it sent again. */
  async giveUp(cause: string, { json, key }: Delivery): Promise<void> {
    const { data: update } = Heading.safeParse(json);
    if (update?.run !== key) return;
    await this.host.database.query(
      `update runs set status = 'failed', failure = $3
       where id = $1 and version < $2 and status = 'running'`,
      [key, update.version, printable(`gateway: ${cause}`)],
    );
    this.watch.changed(key);
  }
}
