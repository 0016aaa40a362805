import { type Delivery, Unreadable } from '@clearfall/runtime';

/** Only its key keeps a message in order with the rest of its run. */
export function checkKey({ run }: { run: string }, { key }: Delivery): void {
  if (key !== run) throw new Unreadable(`It is about run ${run}, but that is not its key.`);
}
