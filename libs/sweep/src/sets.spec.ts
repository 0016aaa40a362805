import fc from 'fast-check';
import { expect, it } from 'vitest';
import { allSets } from './fixtures/plain-run';
import { countSets, sampleSets, SetWalk } from './sets';

it('counts sets exactly', () => {
  expect([countSets(100, 2), countSets(5, 5), countSets(2, 3)]).toEqual([4950n, 1n, 0n]);
  expect(countSets(100, 50)).toBe(100891344545564193334812497256n);
});

it('visits every set above the floor once and counts the rest, in any number of parts', () => {
  const input = fc.record({
    keys: fc.array(fc.constantFrom(0, 0, 1, 2, 5, 9), { minLength: 4, maxLength: 12, size: 'max' }),
    size: fc.integer({ min: 1, max: 4 }),
    floor: fc.integer({ min: -1, max: 15 }),
    of: fc.integer({ min: 1, max: 4 }),
  });
  const holds = fc.property(input, ({ keys, size, floor, of }) => {
    const members = [...keys.keys()];
    const sumOf = (set: number[]) => set.reduce((sum, member) => sum + keys[member]!, 0);
    const levels = [0, 6];
    const walk = new SetWalk(members, size, levels);
    const visited: number[][] = [];
    const skipped = [0, 0];
    for (let index = 0; index < of; index++) {
      const visit = (set: Int32Array) => visited.push([...set.toSorted()]) < 0;
      walk.walk(Float64Array.from(keys), { floor, visit }, { index, of });
      walk.skipped.forEach((count, i) => (skipped[i]! += count));
    }
    const above = (sets: number[][], level: number) => sets.filter((set) => sumOf(set) > level);
    const all = allSets(members, size);
    expect(above(visited, floor).map(String).sort()).toEqual(above(all, floor).map(String).sort());
    expect(levels.map((level, i) => above(visited, level).length + skipped[i]!)).toEqual(
      levels.map((level) => above(all, level).length),
    );
  });
  fc.assert(holds, { seed: 6, numRuns: 300 });
});

it('samples different sets, the same for one seed', () => {
  const sample = (seed: number) =>
    sampleSets([0, 1, 2, 3, 4, 5], 3, { size: 19, seed }).map(String);
  expect(new Set(sample(1)).size).toBe(19);
  expect(sample(1)).toEqual(sample(1));
  expect(sample(2)).not.toEqual(sample(1));
});
