import * as z from 'zod';
import { Amount, CalendarDate, Price } from '../values';

/** One unit of a dollar swap, fixed against three-month floating. Whoever is long pays fixed. */
export const SwapTerms = z.object({
  notional: Amount.describe('The notional of one unit.'),
  fixedRate: Price.meta({ kind: 'percent' }).describe('In percent.'),
  start: CalendarDate,
  end: CalendarDate,
});
export type SwapTerms = z.output<typeof SwapTerms>;

/** The close-out curve's 21 instruments (IRS Manual, chapter 9). */
export const CurveInstrument = z.enum([
  ...(['ON', 'TN', 'FRA0x3', 'ED1', 'ED2', 'ED3', 'ED4', 'ED5', 'ED6'] as const),
  ...(['2Y', '3Y', '4Y', '5Y', '6Y', '7Y', '8Y', '9Y', '10Y', '15Y', '20Y', '30Y'] as const),
]);
export type CurveInstrument = z.output<typeof CurveInstrument>;

/** Yields in percent, and Eurodollar futures at their price. */
export const CurveQuotes = z.partialRecord(CurveInstrument, Price.meta({ kind: 'percent' }));
export type CurveQuotes = z.output<typeof CurveQuotes>;

/** Three-month fixings in percent, by the date of the fixing. */
export const Fixings = z.record(CalendarDate, Price.meta({ kind: 'percent' }));

export const SwapMarket = z.object({
  date: CalendarDate.describe('The day of the last settlement.'),
  curve: CurveQuotes.describe('All 21 instruments.'),
  fixings: Fixings.default({}),
});
export type SwapMarket = z.output<typeof SwapMarket>;
