import { readFileSync } from 'node:fs';
import { addDays, weekday } from '@clearfall/calendar';
import { dayOf, parRate, presentValue, type Pricing, scheduleOf } from '@clearfall/swaps';
import { describe, expect, it } from 'vitest';

interface ZeroCurve {
  times: number[];
  zero_rates: number[];
}

const check: {
  valuation_date: string;
  discount_curve: ZeroCurve;
  libor3m_curve: ZeroCurve;
  holidays: string[];
  libor3m_fixings: Record<string, number>;
  cases: { start: string; end: string; fixed_rate: number; pv: number; par_rate?: number }[];
} = JSON.parse(readFileSync('../shared/data/checks/strata-usd-swap.json', 'utf8'));

const NOTIONAL = 100e6;

/** The year and its fraction, on ACT/ACT ISDA. */
function yearOf(day: number): number {
  const year = Number(addDays('1970-01-01', day).slice(0, 4));
  const [first, next] = [dayOf(`${year}-01-01`), dayOf(`${year + 1}-01-01`)];
  return year + (day - first) / (next - first);
}

/** Strata's own curves: linear in the zero rate, and flat beyond the ends. */
function factorsOf({ times, zero_rates: rates }: ZeroCurve) {
  return (day: number) => {
    const time = yearOf(day) - yearOf(dayOf(check.valuation_date));
    const at = Math.min(Math.max(time, times[0]!), times.at(-1)!);
    const i = times.findIndex((node, index) => index > 0 && node >= at);
    const weight = (at - times[i - 1]!) / (times[i]! - times[i - 1]!);
    return Math.exp(-time * (rates[i - 1]! + weight * (rates[i]! - rates[i - 1]!)));
  };
}

const pricing: Pricing = {
  today: dayOf(check.valuation_date),
  discount: factorsOf(check.discount_curve),
  projection: factorsOf(check.libor3m_curve),
  fixing: ({ fixingDate }) => check.libor3m_fixings[fixingDate],
};
const isOpen = (date: string) => weekday(date) % 6 !== 0 && !check.holidays.includes(date);

describe("OpenGamma Strata's dollar swaps", () => {
  it.each(check.cases)('from $start is within a cent per million', (swap) => {
    const value = NOTIONAL * presentValue(scheduleOf(swap, isOpen), swap.fixed_rate, pricing);
    expect(Math.abs(value - swap.pv)).toBeLessThan((0.01 * NOTIONAL) / 1e6);
  });

  it.each(check.cases.filter((swap) => swap.par_rate))('from $start has its par rate', (swap) => {
    expect(parRate(scheduleOf(swap, isOpen), pricing)).toBeCloseTo(swap.par_rate!, 10);
  });
});
