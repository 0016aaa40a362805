import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { SweepSummary, type SweepUpdate } from '@clearfall/contracts';
import { printable } from '@clearfall/input';
import { type Delivery, type HostContext, Unreadable } from '@clearfall/runtime';
import { Inject, Injectable } from '@nestjs/common';
import * as z from 'zod';
import { HOST } from '../provided';

const Heading = z.object({ sweep: SweepSummary.shape.id, version: z.int32() });

/** Keeps the gateway's view of each sweep. An update may come twice, late, or for one that is gone. */
@Injectable()
export class SweepUpdates {
  constructor(@Inject(HOST) private readonly host: HostContext) {}

  async handle(update: SweepUpdate, { text }: Delivery): Promise<void> {
    const { sweep, version, phase, slicesDone, failure, problems, report } = update;
    if (!SweepSummary.shape.id.safeParse(sweep).success) return;
    if (phase === 'finished' && !report) throw new Unreadable('It has finished with no report.');
    // As it was sent, since decoding puts the report's fields in another order.
    const packed = report && (await promisify(gzip)(text, { level: 1 }));
    const ended = phase === 'finished' || phase === 'rejected' ? new Date() : null;
    const reasons = [
      failure ? printable(failure) : null,
      problems ? JSON.stringify(problems) : null,
    ];
    await this.host.database.transaction(async (manager) => {
      const [, count] = await manager.query<[unknown, number]>(
        `update sweeps
         set version = $2, status = $3, slices_done = $4, ended = $5, failure = $6, problems = $7
         where id = $1 and version <= $2 and status in ('running', 'failed')`,
        [sweep, version, phase, slicesDone, ended, ...reasons],
      );
      if (count === 0 || !packed) return;
      await manager.query('update sweep_contents set finish = $2 where sweep = $1', [
        sweep,
        packed,
      ]);
    });
  }

  /** Without this update the sweep would be `running` for ever. Resuming has it sent again. */
  async giveUp(cause: string, { json, key }: Delivery): Promise<void> {
    const { data: update } = Heading.safeParse(json);
    if (update?.sweep !== key) return;
    await this.host.database.query(
      `update sweeps set status = 'failed', failure = $3
       where id = $1 and version < $2 and status = 'running'`,
      [key, update.version, printable(`gateway: ${cause}`)],
    );
  }
}
