import { addDays, businessDays } from '@clearfall/calendar';
import { CurveInstrument, type CurveQuotes, type SwapMarket } from '@clearfall/contracts';
import { describe, expect, it } from 'vitest';
import { closeOutCurve } from './curve';
import { dayOf, scheduleOf, swapCashFlow, SwapMarketError, swapValue } from './index';
import { instrumentsOn } from './instruments';

function quotes(percentAt: (index: number) => number): CurveQuotes {
  return Object.fromEntries(
    CurveInstrument.options.map((name, i) => [
      name,
      (name.startsWith('ED') ? 100 - percentAt(i) : percentAt(i)).toFixed(4),
    ]),
  );
}
const flat = (percent: number) => quotes(() => percent);
const rising = quotes((i) => 0.2 + 0.2 * i);
const market = (date: string, curve: CurveQuotes, fixings = {}): SwapMarket => ({
  date,
  curve,
  fixings,
});
const MILLION = 100_000_000n;
const swap = { notional: MILLION, fixedRate: '2', start: '2021-01-15', end: '2022-01-15' };

describe('a schedule', () => {
  it('rolls to the next Business Day, and fixes two Business Days ahead', () => {
    // 2022-01-15 is a Saturday and the 17th a holiday: 183 days on 30/360, and 95 actual days.
    const { fixed, floating } = scheduleOf(swap);
    expect(fixed).toEqual([
      { paid: dayOf('2021-07-15'), days: 180 },
      { paid: dayOf('2022-01-18'), days: 183 },
    ]);
    expect(floating.map(({ fixingDate, days }) => [fixingDate, days])).toEqual([
      ['2021-01-13', 90],
      ['2021-04-13', 91],
      ['2021-07-13', 92],
      ['2021-10-13', 95],
    ]);
  });

  it('stays in the month, and puts a broken period first', () => {
    // 2021-07-31 and 2021-01-31 are weekend days. 1 December to 29 January is 58 days on 30/360.
    expect(scheduleOf({ start: '2020-12-01', end: '2021-07-31' }).fixed).toEqual([
      { paid: dayOf('2021-01-29'), days: 58 },
      { paid: dayOf('2021-07-30'), days: 181 },
    ]);
  });
});

describe('the close-out curve', () => {
  // The front future rolls in this week. On 2024-03-15 it ends on the same day as the FRA.
  const rolls = businessDays('2018-06-13', '2018-06-19');

  it.each([...rolls, '2024-03-15', '2016-02-25', '2021-08-27'])(
    'reprices its 21 instruments on %s',
    (date) => {
      for (const curve of [rising, quotes((i) => 3 - 0.18 * i)]) {
        const factors = closeOutCurve(market(date, curve));
        const instruments = instrumentsOn(date);
        expect(instruments.map(({ name }) => name)).toEqual(CurveInstrument.options);
        for (const { name, rateOf, impliedRate } of instruments) {
          expect(impliedRate(factors)).toBeCloseTo(rateOf(curve[name]!), 12);
        }
      }
    },
  );

  it('discounts a deposit at simple interest', () => {
    // 3.6% for a day is 0.01%. Spot is 2021-03-03, and three months from it are 92 days.
    const curve = closeOutCurve(market('2021-03-01', flat(3.6)));
    expect(curve(dayOf('2021-03-02'))).toBeCloseTo(1 / 1.0001, 14);
    expect(curve(dayOf('2021-06-03'))).toBeCloseTo(1 / 1.0001 ** 2 / 1.0092, 13);
  });

  it('values a swap at its own quoted rate at nothing', () => {
    const terms = { notional: 1000n * MILLION, start: '2021-03-03', end: '2031-03-03' };
    const today = market('2021-03-01', rising);
    expect(swapValue({ ...terms, fixedRate: rising['10Y']! }, today)).toBe(0n);
    expect(swapValue({ ...terms, fixedRate: '1' }, today)).toBeGreaterThan(0n);
  });

  it('is built once for a market', () => {
    const today = market('2021-03-01', rising);
    expect(closeOutCurve(today)).toBe(closeOutCurve(today));
  });

  it.each([
    [{ ...rising, TN: undefined, '7Y': undefined }, /lacks TN, 7Y/],
    [{ ...rising, ED2: '0.75' }, /ED2 at 0.75.*at their price/],
    [{ ...rising, '30Y': '40' }, /cannot be built.*30Y/],
  ])('says why it cannot be built', (curve, message) => {
    const value = () => swapValue(swap, market('2021-01-04', curve));
    expect(value).toThrow(SwapMarketError);
    expect(value).toThrow(message);
  });
});

describe('a swap', () => {
  const fixings = { '2021-04-13': '1', '2021-07-13': '0' };

  it('is worth its known coupons when rates are zero', () => {
    // Floating 1m × 1% × 91/360 = 2,527.777…; fixed 1m × 2% × (180 + 183)/360 = 20,166.666…
    expect(swapValue(swap, market('2021-07-14', flat(0), fixings))).toBe(-1_763_889n);
  });

  it('pays its coupons out of its value', () => {
    // Coupons 2,527.78 − 10,000.00. What is left is 1m × 2% × 183/360 = 10,166.67.
    const flow = swapCashFlow(
      swap,
      market('2021-07-14', flat(0), fixings),
      market('2021-07-15', flat(0), fixings),
    );
    expect(flow).toEqual({
      value: -1_016_667n,
      variation: 747_222n,
      coupons: -747_222n,
      priceAlignment: 0n,
    });
  });

  it('earns overnight interest on the variation that it has paid, over a weekend too', () => {
    // On Friday it is worth −10,166.666… ÷ (1 + 3.6% × 3/360) = −10,163.62, which earns 3.05.
    const friday = market('2021-07-16', { ...flat(0), ON: '3.6' }, fixings);
    const monday = market(addDays(friday.date, 3), flat(0), fixings);
    expect(swapCashFlow(swap, friday, monday)).toMatchObject({
      variation: -305n,
      priceAlignment: 305n,
    });
    expect(swapCashFlow(swap, friday, { ...friday }).priceAlignment).toBe(0n);
  });

  it("takes today's fixing from the curve until it is published", () => {
    // 1m × 1% × 92/360 = 2,555.56 more, once it is.
    const value = (today: object) =>
      swapValue(swap, market('2021-07-13', flat(0), { '2021-04-13': '1', ...today }));
    expect(value({})).toBe(-1_763_889n);
    expect(value({ '2021-07-13': '1' })).toBe(-1_508_333n);
  });

  it('names a fixing that is missing', () => {
    expect(() => swapValue(swap, market('2021-05-03', flat(1)))).toThrow(/fixing of 2021-04-13/);
  });

  it('is worth nothing once it has ended', () => {
    expect(swapValue(swap, market('2022-01-18', rising))).toBe(0n);
  });
});
