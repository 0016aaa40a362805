interface Waiting<Item, Result> {
  item: Item;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

export interface BatchLimit<Item> {
  /** A batch takes items until their weights would pass this, and always takes one. */
  most: number;
  weigh(item: Item): number;
}

/**
 * Turns many callers' items into few round trips. One batch is under way at a time, and whatever
 * arrives meanwhile forms the next, so order is kept and a lone item never waits for company.
 */
export class Batcher<Item, Result = void> {
  private readonly waiting: Waiting<Item, Result>[] = [];
  private draining: Promise<void> | undefined;

  constructor(
    private readonly send: (items: Item[]) => Promise<Result>,
    private readonly limit: BatchLimit<Item>,
  ) {}

  /** Resolves with the result of the item's whole batch. */
  add(item: Item): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ item, resolve, reject });
      this.draining ??= this.drain();
    });
  }

  async settled(): Promise<void> {
    await this.draining;
  }

  private async drain(): Promise<void> {
    while (this.waiting.length > 0) {
      await new Promise(setImmediate);
      const batch = this.waiting.splice(0, this.batchLength());
      try {
        const result = await this.send(batch.map(({ item }) => item));
        for (const { resolve } of batch) resolve(result);
      } catch (error) {
        for (const { reject } of batch) reject(error);
      }
    }
    this.draining = undefined;
  }

  private batchLength(): number {
    let weight = 0;
    const over = this.waiting.findIndex(
      ({ item }) => (weight += this.limit.weigh(item)) > this.limit.most,
    );
    return over === -1 ? this.waiting.length : Math.max(over, 1);
  }
}
