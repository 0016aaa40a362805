import { randomUUID } from 'node:crypto';
import { COORDINATOR_INBOX, type Caller } from '@clearfall/contracts';
import type { HostContext, Trace } from '@clearfall/runtime';
import { Inject, Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Books } from '../books/books';
import type { RawBody } from '../http/body';
import { Refusal } from '../http/refusal';
import { HOST } from '../provided';
import { readScenario } from './jobs';
import type { Run } from './run';
import { insertRun, Runs } from './runs';

export interface Submission {
  upload: RawBody;
  open: boolean;
  caller: Caller;
  key?: string;
  trace?: Trace;
  /** Is given the scenario's cycles as JSON, in the run's transaction. The run then has none. */
  holdCycles?(manager: EntityManager, run: string, cycles: string[]): Promise<void>;
}

export function checkSameRequest(first: string | null, again: string): void {
  if (first === again) return;
  throw new Refusal('key-reused', 'That Idempotency-Key came before with something else.');
}

@Injectable()
export class Submissions {
  constructor(
    @Inject(HOST) private readonly host: HostContext,
    @Inject(Books) private readonly books: Books,
    @Inject(Runs) private readonly runs: Runs,
  ) {}

  /** The run, its scenario and the order to start it are stored together, or not at all. */
  async submit({ upload, open, caller, key, trace, holdCycles }: Submission): Promise<Run> {
    const id = randomUUID();
    const holdsCycles = holdCycles !== undefined;
    const read = await this.books.run(readScenario, { id, upload, open, holdsCycles });
    const { name, cycles, book } = read;
    const fingerprint = `${read.fingerprint} ${holdsCycles ? 'held' : open}`;
    const row = { id, name, open, cycles, book, submittedBy: caller.name, key, fingerprint };
    for (;;) {
      const run = await this.host.transaction(async (manager, send) => {
        const inserted = await insertRun(manager, row);
        if (!inserted) return undefined;
        await manager.query(
          'insert into scenarios (run, content_type, upload, scenario) values ($1, $2, $3, $4)',
          [id, upload.contentType, read.upload, read.scenario],
        );
        await holdCycles?.(manager, id, read.held);
        send({ topic: COORDINATOR_INBOX.topic, key: id, text: read.order, trace });
        return inserted;
      });
      if (run) {
        this.host.log.info({ run: id, by: caller.name }, 'Accepted a run');
        return run;
      }
      // The first holder of the key may have been deleted since, which frees the key.
      const first = await this.runs.withKey(key ?? '');
      if (!first) continue;
      checkSameRequest(first.fingerprint, fingerprint);
      return first;
    }
  }
}
