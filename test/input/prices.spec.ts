import { sourceOfBytes } from '@clearfall/input';
import {
  chooseSeries,
  type PriceFile,
  type PriceRange,
  pricesBetween,
  readPriceFile,
} from '@clearfall/prices';
import { expect, it } from 'vitest';
import { refusalOf } from './fixtures/files';

function read(...lines: string[]): Promise<PriceFile> {
  return readPriceFile(sourceOfBytes('f', lines.join('\n')));
}

function between(file: PriceFile, range: PriceRange, column?: string) {
  const { prices, before, notes } = pricesBetween(file, chooseSeries(file, column), range);
  return { prices: Object.fromEntries(prices), before, notes: notes.map(({ cause }) => cause) };
}

it('reads a series under a title, newest first, and says which days it lacks or leaves out', async () => {
  const file = await read(
    'Widgets, front month',
    'Day,Dollars per widget',
    '07/14/2021,9',
    '07/7/2021,.',
    '07/06/2021,-.5',
    '07/05/2021,7',
    '07/02/2021,6',
    '07/01/2021,5',
    'Source: made up',
  );
  expect(between(file, { from: '2021-07-02', to: '2021-07-07' })).toEqual({
    prices: { '2021-07-02': '6', '2021-07-06': '-0.5' },
    before: '5',
    notes: [
      expect.stringMatching(/no price on 2021-07-07/),
      expect.stringMatching(/2021-07-05 are left out/),
    ],
  });
  expect(between(file, { from: '2021-07-14', to: '2021-07-15' }).notes).toEqual([
    'its prices end on 2021-07-14',
  ]);
  expect(() => between(file, { from: '2022-01-03', to: '2022-01-04' })).toThrow(
    /run from 2021-07-01 to 2021-07-14/,
  );
});

it('takes out float noise, and leaves a long price that is exact', async () => {
  const prices = [Math.fround(-12.34), 0.1 + 0.2, 1104.8828125, 1.234567890123];
  const file = await read(
    'Date,Close',
    ...prices.map((price, day) => `2021-03-0${day + 1},${price}`),
  );
  expect(chooseSeries(file).points.map(({ price }) => price)).toEqual([
    '-12.34',
    '0.3',
    '1104.8828125',
    '1.234567890123',
  ]);
});

it('puts Treasury prices that were cut to four decimals back on their ticks', async () => {
  const exact = Array.from({ length: 9 }, (_, day) => 120 + (2 * day + 1) / 64);
  const file = await read(
    'Date,Close',
    ...exact.map((price, day) => `2021-03-0${day + 1},${Math.fround(Number(price.toFixed(4)))}`),
  );
  expect(chooseSeries(file).points.map(({ price }) => price)).toEqual(exact.map(String));
});

it('scales, rounds to the tick, and says so only where it is more than noise', async () => {
  const file = await read('Date,Settle', `2021-03-01,${Math.fround(440.1)}`, "2021-03-02,440'6");
  expect(
    between(file, { from: '2021-03-01', to: '2021-03-02', scale: '0.01', tick: '0.001' }),
  ).toMatchObject({
    prices: { '2021-03-01': '4.401', '2021-03-02': '4.408' },
    notes: ['its prices on 2021-03-02 were rounded to the tick of 0.001'],
  });
});

it('chooses the settlement price, and minds a bad cell only in the series chosen', async () => {
  const file = await read('Date,Open,Close,Settle,Volume', '2021-03-01,1,2,3,lots');
  expect(chooseSeries(file).name).toBe('Settle');
  expect(chooseSeries(file, 'open').points[0]?.price).toBe('1');
  expect(() => chooseSeries(file, 'Volume')).toThrow(/f:2: column "Volume": "lots" is not a price/);
  expect(() => chooseSeries(file, 'Clsoe')).toThrow(/did you mean "Close"/);
  const curve = await read('Date,2 Yr,10 Yr', '2021-03-01,1,2');
  expect(() => chooseSeries(curve)).toThrow(/set column to one of "2 Yr", "10 Yr"/);
});

it("reads one day's settlements, where no price is not 0", async () => {
  const file = await read(
    'CONTRACT,SETTLE,PT CHG,PRIOR SETTLE,TRADEDATE',
    '01F21,0,UNCH,-.25,03/15/2021',
    'XG21,,,2,03/15/2021',
  );
  expect(file).toMatchObject({
    kind: 'settlements',
    date: '2021-03-15',
    settlements: [
      { contract: '01F21', price: '0', priorPrice: '-0.25' },
      { price: undefined, priorPrice: '2' },
    ],
  });
  expect(between(file, { from: '2021-03-15', to: '2021-03-15' }, '01F21')).toMatchObject({
    before: '-0.25',
  });
});

it('reads a row for each date and contract as series', async () => {
  const file = await read(
    'date,symbol,price',
    '2021-03-01,X,1',
    '2021-03-01,Y,2',
    '2021-03-02,X,3',
  );
  expect(file.series.map(({ name, points }) => [name, points.length])).toEqual([
    ['X', 2],
    ['Y', 1],
  ]);
});

it.each([
  [['Date,Close', '01/02/2021,1'], /dateOrder/],
  [['Date,Close', '2021-03-01,1', '2021-03-01,2'], /f:3: .*but 1 on line 2/],
  [['contract,settle', 'X,1', 'X,2'], /f:3: contract "X"/],
  [['Date,Close'], /holds no prices/],
  [['When,Close', '2021-03-01,1'], /no column "contract", nor "date"/],
])('refuses %j', async (lines, cause) =>
  expect(await refusalOf(read(...lines).then(chooseSeries))).toMatch(cause),
);

it('refuses a series in both 32nds and eighths, but not a file with one of each', async () => {
  const mixed = /f:3: .*"113'5" is in eighths, but "113'16" above is in 32nds.*fractions/;
  const wide = read('Date,Settle', "2020-03-04,113'16", "2020-03-05,113'5");
  expect(await refusalOf(wide.then(chooseSeries))).toMatch(mixed);
  const long = ['Date,Contract,Settle', "2020-03-04,ZN,113'16"];
  expect(await refusalOf(read(...long, "2020-03-05,ZN,113'5"))).toMatch(mixed);
  expect((await read(...long, "2020-03-05,ZC,440'6")).series).toHaveLength(2);
});

it("reads yfinance's header of three lines", async () => {
  const range = { from: '2020-03-05', to: '2020-03-05' };
  const rows = ['Date,,', '2020-03-05,40,51'];
  const one = await read('Price,Close,High', 'Ticker,CL=F,CL=F', ...rows);
  expect(between(one, range).prices).toEqual({ '2020-03-05': '40' });
  const two = await read('Ticker,CL=F,NG=F', 'Price,Close,Close', ...rows);
  expect(between(two, range, 'NG=F Close').prices).toEqual({ '2020-03-05': '51' });
});
