/** Takes items until their sizes reach `wanted`, and leaves the rest to be read. */
export async function peek<T>(
  items: AsyncIterable<T>,
  wanted: number,
  sizeOf: (item: T) => number,
): Promise<[first: T[], rest: AsyncIterable<T>]> {
  const iterator = items[Symbol.asyncIterator]();
  const first: T[] = [];
  for (let size = 0; size < wanted;) {
    const next = await iterator.next();
    if (next.done) break;
    first.push(next.value);
    size += sizeOf(next.value);
  }
  return [first, { [Symbol.asyncIterator]: () => iterator }];
}

export async function* concatenated<T>(first: T[], rest: AsyncIterable<T>): AsyncGenerator<T> {
  yield* first;
  yield* rest;
}
