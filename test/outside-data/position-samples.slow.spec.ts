import { spawnSync } from 'node:child_process';
import { sourceOfPath } from '@clearfall/input';
import { Decimal } from '@clearfall/money';
import { readPositions, type RegisterTrade } from '@clearfall/position-formats';
import { describe, expect, it } from 'vitest';

const FOLDER = '../shared/data/positions';
const OPTION = '99999/C,AOL:20031122:C:47.5,10,99999,futures-customer';

function positions(name: string) {
  const command = ['dist/cli/clearfall.cjs', 'positions', `${FOLDER}/${name}`];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  return { status, rows: stdout.split('\n').slice(1, -1), stderr };
}

function read(name: string) {
  return readPositions(sourceOfPath(`${FOLDER}/${name}`), {}, () => undefined);
}

it.each([
  ['cme-core-portfolio.csv', ['ZZZ/00042,CBT:W:201812,3,ZZZ,', 'ZZZ/00042,CBT:W:201805,-3,ZZZ,']],
  ['fixml-4.4-position-report.xml', [OPTION]],
  ['fixml-5.0-position-batch.xml', [OPTION, OPTION, OPTION]],
])('prints the positions of %s', (name, rows) => {
  expect(positions(name)).toMatchObject({ status: 0, rows });
});

it.each(['fixml-4.4-position-report.xml', 'fixml-5.0-position-batch.xml'])(
  'finds the date and terms in %s',
  async (name) => {
    expect(await read(name)).toMatchObject({
      date: '2003-09-10',
      contracts: [{ multiplier: '100', isOption: true }],
    });
  },
);

it.each([
  ['fix-position-report.txt', /holds no position.*only "TQ"/],
  ['cme-fixml-trade-record.xml', /holds trades and no positions/],
])('says why %s has no positions', (name, cause) => {
  expect(positions(name)).toEqual({ status: 2, rows: [], stderr: expect.stringMatching(cause) });
});

describe('the trade register', async () => {
  const { trades, accounts } = await read('cme-irs-trade-register.csv');
  const count = (test: (trade: RegisterTrade) => boolean): number => trades.filter(test).length;

  it('has 43 swaps in 16 currencies, in one account of both origins', () => {
    expect(accounts.map(({ id }) => id)).toEqual(['999/MEGA104/house', '999/MEGA104']);
    expect(positions('cme-irs-trade-register.csv').rows).toHaveLength(43);
    expect(new Set(trades.map(({ currency }) => currency)).size).toBe(16);
    expect(count(({ account }) => account.class === 'house')).toBe(19);
    expect(count(({ notional }) => notional.startsWith('-'))).toBe(21);
    expect(count(({ date }) => date === '2013-12-23')).toBe(37);
    expect(count(({ date, currency }) => date === '2013-12-20' && currency === 'JPY')).toBe(6);
  });

  it.each([
    ['USD', 'house', 2, '35000000', '175850.98', '-5231.27'],
    ['USD', 'swaps-customer', 3, '-194000000', '5928970.79', '530369.75'],
    ['EUR', '', 8, '-2500000', '4587778.41', '42091.68'],
    ['GBP', '', 8, '-66000000', '1032039.74', '43840.67'],
    ['JPY', '', 6, '-20600000', '-443782', '12976'],
    ['CHF', '', 2, '0', '0', '0'],
    ['CZK', '', 2, '0', '0', '0'],
    ['PLN', '', 2, '0', '0', '0'],
  ])('adds up in %s %s', (currency, origin, ...expected) => {
    const some = trades.filter(
      (t) => t.currency === currency && (!origin || t.account.class === origin),
    );
    const totals = (['notional', 'npv', 'netCashFlow'] as const).map((key) =>
      Decimal.sum(...some.map((trade) => trade[key])).toFixed(),
    );
    expect([some.length, ...totals]).toEqual(expected);
  });
});
