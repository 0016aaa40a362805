import type { Thread } from './thread';

/** An idle thread ends, which gives back the memory of its books. */
const IDLE_MS = 20_000;

/** Lends threads to the sweeps in turn, so that a small one never waits for a large one's end. */
export class ThreadPool {
  private readonly threads: Thread[];
  private readonly free: { thread: Thread; ending?: NodeJS.Timeout }[];
  /** In the order of their turns. */
  private readonly waiting = new Map<string, ((thread: Thread) => void)[]>();

  constructor(size: number, newThread: () => Thread) {
    this.threads = Array.from({ length: size }, newThread);
    this.free = this.threads.map((thread) => ({ thread }));
  }

  async use<T>(sweep: string, work: (thread: Thread) => Promise<T>): Promise<T> {
    const thread = await this.take(sweep);
    try {
      return await work(thread);
    } finally {
      this.give(thread);
    }
  }

  async stop(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.stop()));
  }

  private async take(sweep: string): Promise<Thread> {
    const rested = this.free.pop();
    clearTimeout(rested?.ending);
    if (rested) return rested.thread;
    return new Promise((turn) =>
      this.waiting.set(sweep, [...(this.waiting.get(sweep) ?? []), turn]),
    );
  }

  private give(thread: Thread): void {
    for (const [sweep, [turn, ...later]] of this.waiting) {
      this.waiting.delete(sweep);
      if (later.length > 0) this.waiting.set(sweep, later);
      return turn?.(thread);
    }
    this.free.push({ thread, ending: setTimeout(() => thread.stop(), IDLE_MS).unref() });
  }
}
