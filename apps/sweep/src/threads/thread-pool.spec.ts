import { expect, it } from 'vitest';
import { sameThread } from '../fixtures/same-thread';
import { ThreadPool } from './thread-pool';

it('lends a thread to the waiting sweeps in turn, also after work that throws', async () => {
  const pool = new ThreadPool(1, () => sameThread(() => undefined));
  const order: string[] = [];
  const slices = ['large 1', 'large 2', 'large 3', 'large 4', 'small 1', 'small 2'];
  const work = async (slice: string) => {
    order.push(slice);
    if (slice === 'large 2') throw new Error('a fault');
  };
  await Promise.allSettled(slices.map((slice) => pool.use(slice.slice(0, 5), () => work(slice))));
  expect(order).toEqual(['large 1', 'large 2', 'small 1', 'large 3', 'small 2', 'large 4']);
});
