import { expect, it } from 'vitest';
import { Lanes } from './lanes';

it('keeps order within a key, even past a failure, and runs keys side by side up to the limit', async () => {
  const lanes = new Lanes(2);
  const begun: string[] = [];
  let [running, most] = [0, 0];
  const tasks = ['a1', 'a2', 'b1', 'c1', 'a3', 'b2'].map((name) =>
    lanes.run(name[0]!, async () => {
      begun.push(name);
      most = Math.max(most, ++running);
      await new Promise(setImmediate);
      running--;
      if (name === 'a1') throw new Error('a1 failed');
    }),
  );
  await Promise.allSettled(tasks);
  expect(begun.slice(0, 2)).toEqual(['a1', 'b1']);
  expect(begun.filter((name) => name[0] === 'a')).toEqual(['a1', 'a2', 'a3']);
  expect([begun.length, most]).toEqual([6, 2]);
});
