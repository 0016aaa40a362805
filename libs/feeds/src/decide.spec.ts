import { expect, it } from 'vitest';
import { type BookState, decide, type Heading, NEW_BOOK, unfinishedOf } from './decide';
import { stampOf } from './stamp';

const NOW = Date.parse('2020-04-22T12:00:00Z');
const on = (
  day: number,
  kind: Heading['kind'],
  clock = '10:00',
  part?: [number, number],
): Heading => ({
  kind,
  date: `2020-04-${day}`,
  asOf: stampOf(`2020-04-20T${clock}Z`),
  part: part && { number: part[0], of: part[1] },
});
const after = (...headings: Heading[]): BookState =>
  headings.reduce((state, heading) => decide(state, heading, NOW).state, NEW_BOOK);

it('holds updates and prices until a snapshot of their date or an earlier one', () => {
  expect(decide(after(on(21, 'snapshot')), on(20, 'update'), NOW).change).toEqual({
    version: 2,
    held: true,
  });
  expect(decide(after(on(17, 'snapshot')), on(20, 'prices'), NOW).change).toEqual({
    version: 2,
    held: false,
  });
});

it('carries a change to the later dates that have no snapshot before them', () => {
  const state = after(on(16, 'update'), on(17, 'prices'), on(20, 'snapshot'), on(21, 'update'));
  expect(decide(state, on(15, 'snapshot'), NOW).carried).toEqual([
    { date: '2020-04-16', version: 6 },
    { date: '2020-04-17', version: 7 },
  ]);
});

it.each([
  ['a late snapshot', on(20, 'snapshot', '09:59:59.999999999'), 'is late'],
  [
    'an update from before the snapshot',
    on(20, 'update', '09:00'),
    'snapshot as of 2020-04-20T10:00:00Z',
  ],
  ['a new part of a whole snapshot', on(20, 'snapshot', '10:00', [1, 2]), 'already whole'],
  ['a part that counts differently', on(20, 'snapshot', '11:00', [2, 2]), 'its snapshot has 3'],
  ['a date far ahead', on(30, 'snapshot'), 'over a week'],
  [
    'a clock far ahead',
    { ...on(20, 'update'), asOf: stampOf('2020-04-22T09:00-05:00') },
    'over an hour',
  ],
])('rejects %s', (_, heading, cause) => {
  const state = after(on(20, 'snapshot'), on(20, 'snapshot', '11:00', [1, 3]));
  expect(() => decide(state, heading, NOW)).toThrow(cause);
});

it('gives up an unfinished snapshot once a later one of its date is whole', () => {
  const begun = [
    on(17, 'snapshot', '09:00', [1, 2]),
    on(20, 'snapshot', '09:00', [1, 2]),
    on(20, 'snapshot', '11:00', [2, 2]),
  ];
  expect(unfinishedOf(after(...begun, on(20, 'snapshot')))).toMatchObject([
    { date: '2020-04-17' },
    { date: '2020-04-20', asOf: '2020-04-20T11:00:00.000000000Z', have: 1 },
  ]);
});

it('keeps only the latest hundred unfinished snapshots', () => {
  const begun = Array.from({ length: 101 }, (_, n) =>
    on(20, 'snapshot', `10:00:00.${100 + n}`, [1, 2]),
  );
  expect(unfinishedOf(after(...begun)).map(({ asOf }) => asOf)).toEqual(
    begun.slice(1).map(({ asOf }) => asOf),
  );
});
