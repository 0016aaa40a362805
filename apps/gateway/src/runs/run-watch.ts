import type { HostContext } from '@clearfall/runtime';
import { Inject, Injectable } from '@nestjs/common';
import { HOST, STOPPING } from '../provided';
import type { Run } from './run';
import { Runs } from './runs';

/** How soon a replica learns of what another replica stored. */
const POLL_MS = 200;

type Marks = Pick<Run, 'id' | 'version' | 'status' | 'entries' | 'cycles' | 'drill_version'>;

const markOf = ({ version, status, entries, cycles, drill_version }: Marks): string =>
  [version, status, entries, cycles, drill_version].join();

interface Waiter {
  id: string;
  mark?: string;
  wake(): void;
}

/** Wakes requests that wait on a run: at once for this replica's changes, else by one shared poll. */
@Injectable()
export class RunWatch {
  private readonly waiters = new Set<Waiter>();
  private polling = false;

  constructor(
    @Inject(HOST) private readonly host: HostContext,
    @Inject(Runs) private readonly runs: Runs,
    @Inject(STOPPING) private readonly stopping: AbortSignal,
  ) {
    stopping.addEventListener('abort', () => this.waiters.forEach((waiter) => waiter.wake()));
  }

  changed(id: string): void {
    for (const waiter of this.waiters) if (waiter.id === id) waiter.wake();
  }

  /** The run once it differs from `known`, or as it is when time is up. Nothing if it is gone. */
  next(known: Run, milliseconds: number): Promise<Run | undefined> {
    return this.until(known.id, (run) => markOf(run) !== markOf(known), milliseconds);
  }

  /** The run once it has stopped running, or as it is when time is up. */
  settled(id: string, milliseconds: number): Promise<Run | undefined> {
    return this.until(id, ({ status }) => status !== 'running', milliseconds);
  }

  private async until(
    id: string,
    done: (run: Run) => boolean,
    milliseconds: number,
  ): Promise<Run | undefined> {
    const deadline = Date.now() + milliseconds;
    for (;;) {
      // Listening before reading, so that no change falls between the two.
      const waiter: Waiter = { id, wake: () => undefined };
      const woken = new Promise<void>((wake) => (waiter.wake = wake));
      const timer = setTimeout(waiter.wake, Math.max(0, deadline - Date.now()));
      this.waiters.add(waiter);
      try {
        const run = await this.runs.find(id);
        if (!run || done(run) || Date.now() >= deadline || this.stopping.aborted) return run;
        waiter.mark = markOf(run);
        this.pollSoon();
        await woken;
      } finally {
        clearTimeout(timer);
        this.waiters.delete(waiter);
      }
    }
  }

  private pollSoon(): void {
    if (this.polling || this.waiters.size === 0 || this.stopping.aborted) return;
    this.polling = true;
    const poll = async (): Promise<void> => {
      // In an outage the waiters go on waiting, and the next poll may find it over.
      await this.poll().catch(() => undefined);
      this.polling = false;
      this.pollSoon();
    };
    setTimeout(poll, POLL_MS).unref();
  }

  private async poll(): Promise<void> {
    const waiting = [...this.waiters].filter(({ mark }) => mark !== undefined);
    if (waiting.length === 0) return;
    const rows = await this.host.database.query<Marks[]>(
      `select id, version, status, entries, cycles, drill_version from runs
       where id = any(string_to_array($1, ',')::uuid[])`,
      [[...new Set(waiting.map(({ id }) => id))].join()],
    );
    const marks = new Map(rows.map((row) => [row.id, markOf(row)]));
    for (const waiter of waiting) if (marks.get(waiter.id) !== waiter.mark) waiter.wake();
  }
}
