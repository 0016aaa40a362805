import { expect, it } from 'vitest';
import type { FindBook } from './book/feed-book';
import { BOOK, LEAST, load, positionsOf, problems } from './fixtures/load';

const MEMBERS = 'rulebook: 2020-04-20\nmembers: m.csv';
const titled = (title: string): Record<string, string> => ({
  'm.csv': `${title}\n\nMember,Guaranty Fund\nA,100\nB,2k`,
});

async function notesOf(...input: Parameters<typeof load>): Promise<string> {
  return (await load(...input)).inputNotes?.join('\n') ?? '';
}

it.each([
  ['Deposits (USD millions)', 100_000_000_00n],
  ['Deposits,in $000s', 100_000_00n],
  ['All figures in $m', 100_000_000_00n],
  ['Members above $5 million in March', 100_00n],
])('takes the unit of amounts from the title %s', async (title, cents) => {
  const { book, inputNotes = [] } = await load(MEMBERS, titled(title));
  expect(book.members.map(({ baseFund }) => baseFund)).toEqual([cents, 2000_00n]);
  expect(inputNotes.join().includes('as the title says')).toBe(cents !== 100_00n);
});

it.each(['Deposits (EUR millions)', 'Deposits in millions; margins in thousands'])(
  'refuses the title %s',
  async (title) => {
    expect(await problems(MEMBERS, titled(title))).toEqual([
      expect.stringMatching(/^m.csv:1: .*leaves the unit in doubt/),
    ]);
  },
);

it('notes an empty deposit or bond', async () => {
  const files = { 'm.csv': 'id,fund\nA,1\nB,', 'a.csv': 'id,member,margin\na,A,\nb,B,0' };
  expect((await notesOf(`${MEMBERS}\naccounts: a.csv`, files)).split('\n')).toEqual([
    'm.csv:3: column "fund" is empty for "B", which is read as $0',
    'a.csv:2: column "margin" is empty for "a", which is read as $0',
  ]);
});

it('notes a file without deposits or bonds', async () => {
  const files = { 'm.csv': 'id\nA', 'a.csv': 'id,member\na,A' };
  expect((await notesOf(`${MEMBERS}\naccounts: a.csv`, files)).split('\n')).toEqual([
    'm.csv:1: there is no column "baseFund" or "irsFund", so each is read as $0',
    'a.csv:1: there is no column "performanceBond", so each is read as $0',
  ]);
  expect(await notesOf(MEMBERS, { 'm.csv': 'id,irsFund\nA,1' })).toBe('');
});

it('keeps the positions of a listed account called Total', async () => {
  const text = `${LEAST}accounts: [{ id: a, member: A }, { id: Total, member: B }]
contracts: [{ id: X, multiplier: 1, price: 1 }]\npositions: p.csv\nrestOfMarket: true`;
  const scenario = await load(text, { 'p.csv': 'account,contract,long,short\na,X,5,\nTotal,X,5,' });
  expect(positionsOf(scenario)).toContain('X Total 5');
});

it('notes an opening price from long before the range, if it is used', async () => {
  const notes = (opened: string, price = ''): Promise<string> =>
    notesOf(
      `${LEAST}contracts: [{ id: X, multiplier: 1${price} }]
prices: { from: 2020-03-09, to: 2020-03-09, files: [x.csv] }`,
      { 'x.csv': `Date,X\n${opened},50\n2020-03-09,40` },
    );
  expect(await notes('2019-03-04')).toContain('The opening price of "X" is from 2019-03-04');
  expect(await notes('2019-03-04', ', price: 41')).toBe('');
  expect(await notes('2020-03-06')).toBe('');
});

it('notes a first cycle before the date of the positions, in a file or a book', async () => {
  const files = { 'p.csv': 'date,account,contract,qty\n2020-04-17,A-house,CLK0,0' };
  const positions = { accounts: [], contracts: [], quantities: [] };
  const findBook: FindBook = () => ({
    date: '2020-04-17',
    version: 1,
    content: { format: 'table', accounts: [], contracts: [], positions, trades: [], notes: [] },
  });
  for (const source of ['positions: p.csv', 'book: main']) {
    const notes = (date: string): Promise<string> =>
      notesOf(`${BOOK}${source}\ncycles: [{ date: ${date} }]`, files, { findBook });
    expect(await notes('2020-04-01')).toContain('of 2020-04-17, but the first cycle is earlier');
    expect(await notes('2020-04-17')).not.toContain('first cycle');
  }
});
