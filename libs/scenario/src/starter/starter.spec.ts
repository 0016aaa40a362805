import { sum } from '@clearfall/money';
import { expect, it } from 'vitest';
import { load } from '../fixtures/load';
import { starterScenario } from './starter';

const PUBLISHED = { fund: '6,154,113,094.01', members: '60', topFive: '48%' };

it.each(['40m', '1.5bn'])('fits the published totals around a deposit of %s', async (deposit) => {
  const { name, book, cycles, inputNotes } = await load(
    (await starterScenario({ ...PUBLISHED, deposit }, '.')).text,
  );
  const largest = book.members.toSorted((a, b) => Number(b.baseFund - a.baseFund));
  const deposits = largest.map(({ baseFund }) => baseFund);
  expect(deposits).toHaveLength(60);
  expect(sum(deposits)).toBe(615411309401n);
  expect(Number(sum(deposits.slice(0, 5))) / 615411309401).toBeCloseTo(0.48, 7);
  const others = largest.filter(({ id }) => id !== 'YOU');
  expect(cycles[0]!.events).toMatchObject(others.slice(0, 2).map(({ id }) => ({ member: id })));
  expect([name, inputNotes![0]]).toEqual(Array(2).fill(expect.stringMatching(/^Synthetic/)));
});

it('says which figures are missing or impossible', async () => {
  await expect(starterScenario({ fund: '1bn', deposit: '2bn', members: '3' }, '.')).rejects.toThrow(
    /--top-five: is missing.*\n--members: must be from 6.*\n--deposit: must be less/,
  );
  await expect(
    starterScenario({ fund: '1bn', deposit: '100m', members: '10', topFive: '40%' }, '.'),
  ).rejects.toThrow('the top five hold at least 50%');
});
