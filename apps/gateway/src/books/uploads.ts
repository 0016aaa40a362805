import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import * as api from '@clearfall/contracts';
import { printable } from '@clearfall/input';
import { type HostContext, letter } from '@clearfall/runtime';
import { Inject, Injectable } from '@nestjs/common';
import type { Asked } from '../http/handles';
import { settingsOf } from '../http/read-settings';
import { Refusal } from '../http/refusal';
import { openUpload } from '../http/upload';
import { Jobs } from '../jobs/job';
import { HOST, STOPPING } from '../provided';
import { packUpload } from './jobs';

const LONGEST_POLL_MS = 250;
const LONGEST_FILE_NAME = 200;

/** Hands files to the feeds service, which alone reads them, and waits for its answers. */
@Injectable()
export class Uploads {
  constructor(
    @Inject(HOST) private readonly host: HostContext,
    @Inject(Jobs) private readonly jobs: Jobs,
    @Inject(STOPPING) private readonly stopping: AbortSignal,
  ) {}

  /** Gives the receipt's id once the file is stored. */
  async send({ params, query, upload, caller }: Asked<typeof api.feedBook>): Promise<string> {
    const { book } = params;
    const { kind, date, asOf } = query;
    const { document } = await openUpload(upload, api.feedBook.upload.part);
    const receipt = randomUUID();
    const order = letter(api.FEED_ORDERS, book, {
      ...{ type: 'upload', receipt, book, labels: { kind, date, asOf } },
      options: settingsOf(query),
      file: printable(document.name.slice(-LONGEST_FILE_NAME)),
      sentBy: caller.name,
      sentAt: new Date().toISOString(),
      packed: await this.jobs.run(packUpload, document.bytes),
    });
    await this.host.transaction(async (manager, send) => {
      await manager.query(`delete from receipts where sent < now() - interval '7 days'`);
      await manager.query('insert into receipts (id, book) values ($1, $2)', [receipt, book]);
      send(order);
    });
    return receipt;
  }

  /** The receipt once it is no longer pending, or as it is when time is up. */
  async receipt(id: string, seconds: number): Promise<api.Receipt> {
    const deadline = Date.now() + seconds * 1000;
    for (let pause = 10; ; pause = Math.min(pause * 2, LONGEST_POLL_MS)) {
      const receipt = await this.find(id);
      if (receipt.status !== 'pending' || Date.now() >= deadline || this.stopping.aborted) {
        return receipt;
      }
      await sleep(pause);
    }
  }

  private async find(id: string): Promise<api.Receipt> {
    type Row = { book: string; answer: string | null; complete: number | null };
    const [row] = await this.host.database.query<Row[]>(
      'select book, answer, complete from receipts left join books on book = name where id = $1',
      [id],
    );
    if (!row) throw new Refusal('not-found', `There is no receipt ${id}.`);
    const answer = row.answer === null ? undefined : (JSON.parse(row.answer) as api.UploadAnswer);
    // Whoever is told of a version may run on it at once.
    const isUsable = answer && (answer.version ?? 0) <= (row.complete ?? 0);
    return { ...(isUsable ? answer : { id, status: 'pending', problems: [] }), book: row.book };
  }
}
