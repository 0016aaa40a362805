import { type Book, Contract } from '@clearfall/contracts';
import { type ReadSettings, sourceOfBytes } from '@clearfall/input';
import { describe, expect, it } from 'vitest';
import {
  bootstrapShocks,
  readShocks,
  type Series,
  Targets,
  worstMoves,
  writeShocks,
} from './index';

const contract = (id: string, product: string, more = {}) =>
  Contract.parse({ id, product, multiplier: '1', price: '1', ...more });
const swap = { notional: '1.00', fixedRate: '1', start: '2020-01-02', end: '2030-01-02' };
const book: Book = {
  members: [],
  accounts: [],
  contracts: [contract('CLK0', 'CL'), contract('ESM0', 'ES'), contract('S', 'S', { swap })],
  holdings: [],
  rates: {},
  swapMarket: { date: '2020-01-02', curve: { '10Y': '2' }, fixings: {} },
};
const targets = new Targets(book);
const readWith = (text: string | Uint8Array, settings?: ReadSettings) =>
  readShocks(sourceOfBytes('shocks.csv', text), targets, settings);
const read = async (text: string | Uint8Array) => (await readWith(text)).shocks;

describe('a shocks file', () => {
  const clean = { columns: ['CL', 'ESM0'], rows: [{ name: 'oil', moves: ['-55.9', '-2.21%'] }] };

  it.each([
    ['clean', 'shock,CL,ESM0\noil,-55.90,-2.21%\n'],
    ['with any first header', 'What happens,CL,ESM0\noil,-55.90,-2.21%\n'],
    ['with no first header', ',CL,ESM0\noil,-55.90,-2.21%\n'],
    ['from a German spreadsheet', '\ufeffName;cl;esm0\r\noil;-55,90;-2,21 %\r\n;;\r\n'],
    [
      'with a title and a footnote',
      'Our shocks\n\nshock,CL,ESM0,\noil,(55.90),(2.21%),\nSource: the risk team\n',
    ],
    ['with an empty totals row', 'shock,CL,ESM0\noil,-55.90,-2.21%\nTotal,,\n'],
    ['in UTF-16', Buffer.from('\ufeffshock\tCL\tESM0\noil\t−55.9\t-2.21%\n', 'utf16le')],
  ])('is read %s', async (_, text) => {
    expect(await read(text)).toEqual(clean);
  });

  it.each([
    ['shock,CL,ESM1\na,1,1', /shocks.csv:1: column 3: "ESM1" is no contract.*did you mean "ESM0"/],
    ['shock,CL\na,1\nb,lots', /shocks.csv:3: column "CL": "lots" is not a price/],
    ['shock,CL\na,1\na,2', /:3: "a" is also on line 2/],
    ['shock,CL\n,1', /has no name/],
    ['shock,CL\na,1\nb,2\nTotal,3', /:4: "Total" could be a totals row, or a shock/],
    ['shock,CL,CL\na,1,2', /could each be the column "CL" \(rename or remove one\)/],
    ['CL,ES\n1,2', /must hold the shocks' names/],
    ['shock,CL,ES\na,1', /ends after 2 of the header's 3/],
    ['shock,CL\na,1,000', /past the last/],
    ['shock\tCL\na\t-1,250%', /could be 1250 or 1.25/],
    ['shock,CL\na,"(12,500%)"', /could be 12500 or 12.5/],
    ['shock,CL\n', /no shocks/],
    ['shock\na', /names no contract or product/],
    ['shock,S\na,1', /is a swap/],
    ['shock,10Y\na,0.5%', /50 basis points/],
  ])('is refused: %j', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });

  it('is written so that it reads back, with no formula', async () => {
    const shocks = { columns: ['CL', '10Y'], rows: [{ name: '=1+1, "up"', moves: ['-2%', ''] }] };
    expect(writeShocks(shocks)).toContain(`"'=1+1`);
    expect(await read(writeShocks(shocks))).toEqual(shocks);
  });

  it('leaves some products unmoved', () => {
    const rows = [{ name: 'a', moves: ['1', '', ''] }];
    expect(targets.unmoved({ columns: ['CLK0', 'ES', '10Y'], rows })).toEqual(['ES', 'S']);
  });

  it('leaves a held contract unmoved, though another of its product moves', () => {
    const held = { accounts: [0], quantities: [1] };
    const spread = new Targets({
      ...book,
      contracts: ['CLK0', 'CLM0', 'CLN0'].map((id) => contract(id, 'CL')),
      holdings: [held, held, { accounts: [], quantities: [] }],
    });
    const rows = [{ name: 'a', moves: ['1'] }];
    expect(spread.unmoved({ columns: ['CLK0'], rows })).toEqual(['CLM0']);
    expect(spread.unmoved({ columns: ['CL'], rows })).toEqual([]);
  });

  it.each([
    ['shock,Crude,ES\na,1,2', { cl: 'crude' }, ['CL', 'ES'], ['1', '2']],
    ['shock,CL,ES\na,1,2', { CL: 'ES', ES: 'CL' }, ['ES', 'CL'], ['1', '2']],
    ['shock,CL,Crude\na,1,2', { CL: 'Crude' }, ['CL'], ['2']],
    ['ES,CL\na,1', { shock: 'ES' }, ['CL'], ['1']],
  ])('takes stated columns: %j, %j', async (text, stated, columns, moves) => {
    const { shocks } = await readWith(text, { columns: stated });
    expect(shocks).toEqual({ columns, rows: [{ name: 'a', moves }] });
  });

  it('takes a comma in a percentage once the decimal mark is known', async () => {
    const { shocks } = await readWith('shock\tCL\na\t-1,250%', { decimalMark: 'comma' });
    expect(shocks.rows[0]?.moves).toEqual(['-1.25%']);
    expect((await read('shock,CL\na,"1,250%"\nb,2.5%')).rows[0]?.moves).toEqual(['1250%']);
  });

  it.each<[string, ReadSettings, RegExp[]]>([
    ['shock,CLX\na,-50\nname,CL\nb,1', {}, [/line 3: taken as the header/]],
    ['shock,CL\na,10-20\nb,10-21', {}, [/line 2: "10-20" under CL is read as 10.625/]],
    ['shock,CL\na,10-20', { fractions: '32nds' }, []],
    ['shock,CL\na,1e-2', {}, []],
    ['shock,CL,Crude\na,1,2', { columns: { CL: 'Crude' } }, [/column "CL" is not read/]],
  ])('notes what a user may not expect: %j, %j', async (text, settings, notes) => {
    expect((await readWith(text, settings)).notes).toEqual(
      notes.map((note) => expect.stringMatching(note)),
    );
  });
});

describe('shocks from history', () => {
  const days = ['2020-04-16', '2020-04-17', '2020-04-20', '2020-04-21', '2020-09-01'];
  const series = (name: string, ...prices: number[]): Series => ({
    name,
    onCurve: false,
    prices: new Map(prices.map((price, i) => [days[i]!, String(price)])),
  });
  const history = [series('CL', 20, 18, -36, 9, 900), series('ES', 100, 110, 99, 99, 900)];

  it('are the largest moves, as changes where a price is not above zero, and never over a hole', () => {
    const { shocks, notes } = worstMoves(history, { horizon: [1, 1], factor: '2', count: 9 });
    expect(shocks.rows).toEqual([
      { name: '2020-04-20', moves: ['-108', '-20%'] },
      { name: '2020-04-21', moves: ['90', '0%'] },
      { name: '2020-04-17', moves: ['-20%', '20%'] },
    ]);
    expect(notes[0]).toMatch(/3 largest of 3 moves over 1 day, times 2/);
  });

  it('span several days', () => {
    const { rows } = worstMoves(history, { horizon: [2, 3], factor: '1', count: 9 }).shocks;
    expect(rows.map(({ name }) => name)).toHaveLength(3);
    expect(rows).toContainEqual({ name: '2020-04-16..2020-04-21', moves: ['-55%', '-1%'] });
    expect(() => worstMoves(history, { horizon: [5, 5], factor: '1', count: 9 })).toThrow(
      /6 trading days/,
    );
  });

  it('are drawn by a seed, a day for all series at once', () => {
    const two = [series('CL', 100, 110, 99), series('ES', 100, 80, 96)];
    const draw = (seed: number) =>
      bootstrapShocks(two, { horizon: [2, 2], factor: '1', count: 50, seed }).shocks.rows;
    // The days are (+10%, −20%) and (−10%, +20%).
    expect(new Set(draw(1).map(({ moves }) => moves.join()))).toEqual(
      new Set(['21%,-36%', '-1%,-4%', '-19%,44%']),
    );
    expect(draw(1)).toEqual(draw(1));
    expect(draw(2)).not.toEqual(draw(1));
  });
});
