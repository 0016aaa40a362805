import { readdirSync } from 'node:fs';
import { sourceOfPath } from '@clearfall/input';
import { contractValue, Decimal } from '@clearfall/money';
import { chooseSeries, type PriceFile, pricesBetween, readPriceFile } from '@clearfall/prices';
import { expect, it } from 'vitest';

const FOLDER = '../shared/data/prices';

function read(name: string): Promise<PriceFile> {
  return readPriceFile(sourceOfPath(`${FOLDER}/${name}`));
}

it.each(readdirSync(FOLDER))('reads every row and cell of %s', async (name) => {
  const { series, notes } = await read(name);
  expect(series.flatMap(({ problems }) => problems)).toEqual([]);
  expect(notes).toEqual([]);
  expect(series.flatMap(({ points }) => points).length).toBeGreaterThan(2000);
});

it.each([
  ['yahoo-CL.csv', undefined, '2020-04-20', '-37.63'],
  ['yahoo-ZN.csv', undefined, '2000-09-21', '99.953125'],
  ['eia-wti-front-month.csv', undefined, '2020-04-20', '-37.63'],
  ['eia-henry-hub.csv', undefined, '2026-01-23', '30.72'],
  ['fred-DGS2.csv', undefined, '1976-06-01', '7.26'],
  ['fred-DEXJPUS.csv', undefined, '2011-01-24', '82.44'],
  ['frb-h15-swap-rates.csv', 'RILSPDEPM03_N.B', '2000-01-03', '5.94'],
  ['treasury-par-yields.csv', '10 Yr', '2022-03-31', '2.32'],
  ['nymex-settlements-2014-12-29.csv', 'CLG15', '2014-12-29', '53.61'],
])('finds a known price in %s', async (name, column, date, price) => {
  const file = await read(name);
  const { prices } = pricesBetween(file, chooseSeries(file, column), { from: date, to: date });
  expect([...prices]).toEqual([[date, price]]);
});

it.each([
  ['CL', '0.01'],
  ['ES', '0.01'],
  ['GC', '0.1'],
  ['NG', '0.001'],
  ['ZC', '0.25'],
  ['ZN', '0.0078125'],
])('leaves no float noise in the closes of %s', async (product, step) => {
  const { points } = chooseSeries(await read(`yahoo-${product}.csv`));
  const offStep = points.filter(({ price }) => !new Decimal(price).mod(step).isZero());
  // The file itself has two ZN closes that are on no tick.
  expect(offStep.map(({ price }) => price)).toEqual(product === 'ZN' ? ['110.24', '117.83'] : []);
});

it('counts the rows, and those with no price', async () => {
  const crude = chooseSeries(await read('eia-wti-front-month.csv'));
  expect([crude.points.length, crude.points[0]?.date, crude.points[1]?.date]).toEqual([
    9886,
    '1983-04-04',
    '1983-04-05',
  ]);
  const gas = chooseSeries(await read('eia-henry-hub.csv'));
  expect([gas.points.length, gas.missing]).toEqual([7436, ['2018-01-05']]);
  expect(chooseSeries(await read('fred-DEXJPUS.csv')).missing).toHaveLength(109);
});

it("reads a day's NYMEX settlements", async () => {
  const file = await read('nymex-settlements-2014-12-29.csv');
  const settlements = file.kind === 'settlements' ? file.settlements : [];
  const count = (test: (price?: string) => unknown): number =>
    settlements.filter(({ price }) => test(price)).length;
  expect([settlements.length, new Set(settlements.map(({ product }) => product)).size]).toEqual([
    12_275, 597,
  ]);
  expect([
    count((p) => p === undefined),
    count((p) => p === '0'),
    count((p) => p?.startsWith('-')),
  ]).toEqual([902, 495, 2273]);
  expect(settlements.filter(({ priorPrice }) => priorPrice === undefined)).toHaveLength(22);
  const gain = (id: string, multiplier: string): bigint => {
    const { price, priorPrice } = settlements.find(({ contract }) => contract === id)!;
    return contractValue(price!, multiplier) - contractValue(priorPrice!, multiplier);
  };
  expect([gain('CLG15', '1000'), gain('NGG15', '10000')]).toEqual([-112_000n, 166_000n]);
});
