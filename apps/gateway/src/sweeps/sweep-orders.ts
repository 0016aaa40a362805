import { randomUUID } from 'node:crypto';
import { type Caller, SWEEP_ORDERS, type SweepStatus } from '@clearfall/contracts';
import { printable } from '@clearfall/input';
import { letter, type HostContext } from '@clearfall/runtime';
import { Inject, Injectable } from '@nestjs/common';
import { Books } from '../books/books';
import type { RawBody } from '../http/body';
import { HOST } from '../provided';
import { checkSameRequest } from '../runs/submissions';
import { readSweep } from './jobs';
import type { SweepRequest } from './read-job';
import type { Sweep } from './sweep';
import { noSuchSweep, notNow } from './sweeps';

export interface Submission {
  upload: RawBody;
  request: SweepRequest;
  caller: Caller;
  key?: string;
}

const LONGEST_NAME = 200;

/** A change to the gateway's view and its order to the sweep service are committed together. */
@Injectable()
export class SweepOrders {
  constructor(
    @Inject(HOST) private readonly host: HostContext,
    @Inject(Books) private readonly books: Books,
  ) {}

  async start({ upload, request, caller, key }: Submission): Promise<Sweep> {
    const id = randomUUID();
    const read = await this.books.run(readSweep, { id, upload, request });
    const { shocks, defaults, slices, fingerprint } = read;
    const name = read.name === undefined ? null : printable(read.name.slice(0, LONGEST_NAME));
    const sweep = await this.host.transaction(async (manager, send) => {
      // Where the key is taken, the idle update gives back the sweep that has it.
      const [row] = await manager.query<[Sweep]>(
        `insert into sweeps
           (id, kind, name, shocks, defaults, slices, submitted_by, request_key, fingerprint)
         values ($1, $2, $3, $4, $5, $6, $7, $8, $9)
         on conflict (request_key) do update set request_key = excluded.request_key returning *`,
        [id, request.kind, name, shocks, defaults, slices, caller.name, key ?? null, fingerprint],
      );
      if (row.id !== id) return row;
      await manager.query(
        'insert into sweep_contents (sweep, start, input_notes) values ($1, $2, $3)',
        [id, read.packed, read.inputNotes],
      );
      send({ topic: SWEEP_ORDERS.topic, key: id, text: read.order });
      return row;
    });
    checkSameRequest(sweep.fingerprint, fingerprint);
    if (sweep.id === id) this.host.log.info({ sweep: id, by: caller.name }, 'Accepted a sweep');
    return sweep;
  }

  async cancel(id: string): Promise<Sweep> {
    const sweep = await this.change(id, 'cancelled', 'discard');
    if (sweep.status !== 'cancelled') throw notNow(sweep, 'cannot be cancelled');
    return sweep;
  }

  async resume(id: string): Promise<Sweep> {
    const sweep = await this.change(id, 'running', 'resume');
    if (sweep.status !== 'running') throw notNow(sweep, 'cannot be resumed');
    return sweep;
  }

  delete(id: string): Promise<void> {
    return this.host.transaction(async (manager, send) => {
      const sql = 'delete from sweeps where id = $1';
      const [, count] = await manager.query<[unknown, number]>(sql, [id]);
      if (count === 0) throw noSuchSweep(id);
      send(letter(SWEEP_ORDERS, id, { type: 'discard', sweep: id }));
    });
  }

  /** A sweep that has ended is left as it is. */
  private change(id: string, status: SweepStatus, type: 'discard' | 'resume'): Promise<Sweep> {
    return this.host.transaction(async (manager, send) => {
      const [, count] = await manager.query<[unknown, number]>(
        `update sweeps set status = $2, failure = null, ended = $3
         where id = $1 and status in ('running', 'failed')`,
        [id, status, status === 'running' ? null : new Date()],
      );
      if (count > 0) send(letter(SWEEP_ORDERS, id, { type, sweep: id }));
      const [sweep] = await manager.query<Sweep[]>('select * from sweeps where id = $1', [id]);
      if (!sweep) throw noSuchSweep(id);
      return sweep;
    });
  }
}
