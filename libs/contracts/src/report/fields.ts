// A report is plain JSON: its amounts stay text, where the services' messages decode to `bigint`.
import * as z from 'zod';
import * as v from '../values';

export const Dollars = z.string().regex(/^-?\d+\.\d\d$/);

export const Due = z.object({ date: v.CalendarDate, time: v.ClockTime });

/** Cycles count from 1. */
export const dated = { cycle: z.int(), date: v.CalendarDate };

export const owner = v.MemberId.describe('Only this member and the operator may see the object.');

export const explained = {
  clause: z.string(),
  arithmetic: z.string(),
  readings: z.array(z.string()).describe("Ids in the report's `readings`."),
};
