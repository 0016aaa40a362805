/** Runs tasks with one key in order, and those with different keys side by side, up to a limit. */
export class Lanes {
  private readonly tails = new Map<string, Promise<unknown>>();
  private readonly waiting: (() => void)[] = [];

  constructor(private free: number) {}

  run<T>(key: string, task: () => Promise<T>): Promise<T> {
    const start = (): Promise<T> => this.whenFree(task);
    const result = (this.tails.get(key) ?? Promise.resolve()).then(start, start);
    const leave = (): void => {
      if (this.tails.get(key) === result) this.tails.delete(key);
    };
    this.tails.set(key, result);
    result.then(leave, leave);
    return result;
  }

  async idle(): Promise<void> {
    while (this.tails.size > 0) await Promise.allSettled(this.tails.values());
  }

  private async whenFree<T>(task: () => Promise<T>): Promise<T> {
    if (this.free > 0) this.free--;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      return await task();
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.free++;
    }
  }
}
