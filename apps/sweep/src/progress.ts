// Each change to a sweep is committed together with the letters that it causes.
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { printable } from '@clearfall/input';
import type { HostContext, Letter } from '@clearfall/runtime';
import { laneKey, mergeLetter, sliceLetter, updateLetter } from './letters';
import { Store, type Sweep } from './store';
import type { Ending, SliceDone } from './threads/workbench';

/**
 * How many of a sweep's slices are on the topic at once. Each that ends puts the next in its own
 * lane, and so on its own partition: a faster worker comes to take more of them.
 */
const LANES = 64;
const UNKNOWN = 'The sweep service does not have it. Delete it, and start it again.';

type Send = (letter: Letter) => void;

async function announce(sweep: Sweep, store: Store, send: Send): Promise<void> {
  const next = { ...sweep, version: sweep.version + 1 };
  await store.save(next);
  if (next.phase !== 'discarded') send(updateLetter(next, next.phase));
}

/** Version 0 gives way to any update from a sweep that does start. */
function neverStarted(id: string, failure: string): Letter {
  return updateLetter({ id, version: 0, done: 0, failure, ending: null }, 'failed');
}

export class Progress {
  constructor(private readonly host: Pick<HostContext, 'transaction'>) {}

  async start(id: string, slices: number, order: string): Promise<void> {
    const packed = await promisify(gzip)(order, { level: 1 });
    await this.host.transaction(async (manager, send) => {
      const store = new Store(manager);
      const sweep = (await store.add(id, 'running')) && (await store.lock(id));
      if (!sweep) return;
      await store.addJob(id, packed);
      const issued = Math.min(slices, LANES);
      for (let index = 0; index < issued; index++) send(sliceLetter(id, index, laneKey(id, index)));
      await announce({ ...sweep, needed: slices, issued }, store, send);
    });
  }

  /** Only a slice's first result counts, and only that one puts another slice in its lane. */
  addResult(id: string, index: number, lane: string, found: SliceDone): Promise<void> {
    return this.change(id, async (before, store, send) => {
      if (before?.phase !== 'running' || !(await store.addResult(id, index, found.result))) return;
      const needed = found.refused ? Math.min(before.needed, index + 1) : before.needed;
      const sweep = { ...before, needed, done: before.done + 1 };
      if (sweep.issued < needed) send(sliceLetter(id, sweep.issued++, lane));
      else if (sweep.done === sweep.issued) send(mergeLetter(id, lane));
      await announce(sweep, store, send);
    });
  }

  end(id: string, { phase, json }: Ending): Promise<void> {
    return this.change(id, async (sweep, store, send) => {
      if (sweep?.phase !== 'running') return;
      await store.deleteWork(id);
      await announce({ ...sweep, phase, ending: json }, store, send);
    });
  }

  fail(id: string, cause: string): Promise<void> {
    const failure = printable(cause);
    return this.change(id, async (sweep, store, send) => {
      if (!sweep) return send(neverStarted(id, failure));
      if (sweep.phase !== 'running') return;
      await announce({ ...sweep, phase: 'failed', failure }, store, send);
    });
  }

  resume(id: string): Promise<void> {
    return this.change(id, async (sweep, store, send) => {
      if (!sweep) return send(neverStarted(id, UNKNOWN));
      if (sweep.phase !== 'running' && sweep.phase !== 'failed')
        return announce(sweep, store, send);
      const unanswered = await store.unanswered(sweep);
      unanswered.forEach((index, lane) => send(sliceLetter(id, index, laneKey(id, lane))));
      if (unanswered.length === 0) send(mergeLetter(id, laneKey(id, 0)));
      await announce({ ...sweep, phase: 'running', failure: null }, store, send);
    });
  }

  /** Its id stays, so that a `start` that comes late or again starts nothing. */
  discard(id: string): Promise<void> {
    return this.host.transaction(async (manager) => {
      const store = new Store(manager);
      await store.add(id, 'discarded');
      const sweep = await store.lock(id);
      if (sweep) await store.save({ ...sweep, phase: 'discarded', failure: null, ending: null });
      await store.deleteWork(id);
    });
  }

  private change(
    id: string,
    work: (sweep: Sweep | undefined, store: Store, send: Send) => Promise<void>,
  ): Promise<void> {
    return this.host.transaction(async (manager, send) => {
      const store = new Store(manager);
      await work(await store.lock(id), store, send);
    });
  }
}
