import { promisify } from 'node:util';
import { constants, gzip } from 'node:zlib';
import {
  type BookChange,
  type BookUpdate,
  type BookVersion,
  FEED_ORDERS,
  type RejectedRecord,
} from '@clearfall/contracts';
import { describeProblem } from '@clearfall/input';
import { type HostContext, letter, type Letter } from '@clearfall/runtime';
import { Inject, Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { HOST } from '../provided';

const MOST_REJECTED_RECORDS = 100_000;

function summaryOf({ version, date, kind, source, asOf, receivedAt, content }: BookChange): string {
  const positions = content.positions.quantities.length;
  const prices = content.contracts.filter(({ price }) => price !== undefined).length;
  const summary: BookVersion = { version, date, kind, positions, prices, source, asOf, receivedAt };
  return JSON.stringify(summary);
}

async function rowOf(book: string, change: BookChange): Promise<unknown[]> {
  const { version, held, date, asOf, kind, content } = change;
  const packed = await promisify(gzip)(JSON.stringify(content), { level: constants.Z_BEST_SPEED });
  return [book, version, held, date, asOf, kind, summaryOf(change), packed];
}

/** Keeps the gateway's view of the books. Updates may come twice, and in any order. */
@Injectable()
export class BookUpdates {
  constructor(@Inject(HOST) private readonly host: HostContext) {}

  async handle(update: BookUpdate): Promise<void> {
    const changed = update.type === 'changed' ? update : undefined;
    const rows = await Promise.all(changed?.changes.map((each) => rowOf(changed.book, each)) ?? []);
    await this.host.transaction(async (manager, send) => {
      if (update.type === 'rejected') await keepRejected(manager, update);
      else await keepChanges(manager, update, rows, send);
      const { receipt } = update;
      if (!receipt) return;
      await manager.query('update receipts set answer = $2 where id = $1 and answer is null', [
        receipt.id,
        JSON.stringify(receipt),
      ]);
    });
  }
}

async function keepChanges(
  manager: EntityManager,
  { book, revision, unfinished, changes: [first], receipt }: BookUpdate & { type: 'changed' },
  rows: unknown[][],
  send: (letter: Letter) => void,
): Promise<void> {
  const [{ complete, mayAsk }] = await manager.query<[{ complete: number; mayAsk: boolean }]>(
    `insert into books (name, revision, unfinished) values ($1, $2, $3) on conflict (name) do update
     set revision = greatest(books.revision, $2),
       unfinished = case when books.revision < $2 then $3 else books.unfinished end
     returning complete, asked is null or asked < now() - interval '1 minute' as "mayAsk"`,
    [book, revision, JSON.stringify(unfinished)],
  );
  for (const row of rows) {
    await manager.query(
      'insert into book_changes values ($1, $2, $3, $4, $5, $6, $7, $8) on conflict do nothing',
      row,
    );
  }
  const before = first?.version ?? (receipt?.version ?? 0) + 1;
  if (first?.version === complete + 1) {
    await manager.query(
      `update books set complete = (
         select min(version) from book_changes here where book = $1 and version > $2 and not exists (
           select from book_changes where book = $1 and version = here.version + 1))
       where name = $1`,
      [book, complete],
    );
  } else if (before > complete + 1 && mayAsk) {
    await manager.query('update books set asked = now() where name = $1', [book]);
    const order = { type: 'resend', book, after: complete, before } as const;
    send(letter(FEED_ORDERS, book, order));
  }
}

async function keepRejected(
  manager: EntityManager,
  { digest, book, source, receivedAt, problems, bytes, head }: BookUpdate & { type: 'rejected' },
): Promise<void> {
  const reason = problems.slice(0, 1).map(describeProblem).join();
  const record: Omit<RejectedRecord, 'number'> = {
    ...{ book, source, receivedAt, reason },
    ...{ problems, bytes, head },
  };
  await manager.query(
    `with added as (
       insert into rejected_records (digest, book, record) values ($1, $2, $3)
       on conflict (digest) do nothing returning place)
     delete from rejected_records where place <= (select place - $4 from added)`,
    [digest, book ?? null, JSON.stringify(record), MOST_REJECTED_RECORDS],
  );
}
