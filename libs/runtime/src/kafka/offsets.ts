import type { TopicPartitionOffset } from 'kafkajs';

interface Partition {
  topic: string;
  partition: number;
  /** In the order received, which is ascending. */
  unfinished: Set<number>;
  next: number;
  committed: number;
  highWatermark: number;
}

/** Messages finish in any order. A partition's offset moves only up to its oldest unfinished one. */
export class Offsets {
  private readonly partitions = new Map<string, Partition>();

  /** Gives the function that marks the message finished. */
  begin(
    {
      topic,
      partition,
      highWatermark,
    }: { topic: string; partition: number; highWatermark: string },
    offsetText: string,
  ): () => void {
    const offset = Number(offsetText);
    const name = `${topic} ${partition}`;
    const fresh = { topic, partition, next: 0, committed: offset, highWatermark: 0 };
    const state = this.partitions.get(name) ?? { ...fresh, unfinished: new Set<number>() };
    this.partitions.set(name, state);
    state.unfinished.add(offset);
    state.next = offset + 1;
    state.highWatermark = Number(highWatermark);
    return () => void state.unfinished.delete(offset);
  }

  async commit(send: (offsets: TopicPartitionOffset[]) => Promise<void>): Promise<void> {
    const moved = [...this.partitions.values()]
      .map((state) => ({ state, offset: state.unfinished.values().next().value ?? state.next }))
      .filter(({ state, offset }) => offset !== state.committed);
    if (moved.length === 0) return;
    await send(
      moved.map(({ state: { topic, partition }, offset }) => ({
        topic,
        partition,
        offset: `${offset}`,
      })),
    );
    for (const { state, offset } of moved) state.committed = offset;
  }

  lag(): Map<string, number> {
    const lag = new Map<string, number>();
    for (const { topic, unfinished, next, highWatermark } of this.partitions.values()) {
      lag.set(topic, (lag.get(topic) ?? 0) + unfinished.size + Math.max(highWatermark - next, 0));
    }
    return lag;
  }
}
