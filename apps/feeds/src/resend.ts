import type { BookChange, FeedOrder } from '@clearfall/contracts';
import type { Delivery, HostContext } from '@clearfall/runtime';
import { updateLetter } from './letters';
import { unpack } from './stored-book';

/** For a gateway that was away for longer than the topic keeps its messages. */
export async function resend(
  database: HostContext['database'],
  { book, after, before }: FeedOrder & { type: 'resend' },
  delivery: Delivery,
): Promise<void> {
  for (let version = after + 1; version < before; version++) {
    const [row] = await database.query<{ change: Uint8Array }[]>(
      'select change from changes where book = $1 and version = $2::bigint',
      [book, version],
    );
    if (!row) return;
    const changes = [unpack(row.change) as BookChange];
    // Revision 0 is older than any, so what the gateway knows of unfinished snapshots stands.
    const update = { type: 'changed', book, revision: 0, changes } as const;
    await delivery.publish([updateLetter({ ...update, unfinished: [] })]);
    delivery.progressed();
    delivery.stopping.throwIfAborted();
  }
}
