import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import type { Schema } from '../schemas/compatibility';
import { breaksOf } from './breaks';
import { Fields, INPUT, OUTPUT } from './fields';
import { committedList, todaysLists } from './lists';

describe.each([...(await todaysLists())])('%s', (path, today) => {
  it('keeps every promise of the release', () => {
    expect(breaksOf(committedList(path), today)).toEqual([]);
  });

  it('is up to date (npm run surface)', () => {
    expect(committedList(path)).toEqual(today);
  });
});

describe('a change to the surface', () => {
  const bid = z.object({ by: z.string(), note: z.string().optional(), in: z.enum(['a', 'b']) });
  const lines = (verbs: typeof INPUT | typeof OUTPUT, row: z.ZodType) => {
    const fields = new Fields();
    fields.add(verbs, 'bids', z.toJSONSchema(z.array(row), { io: 'input' }) as Schema);
    return [...fields.lines];
  };

  it.each([
    ['drops a field', INPUT, bid.omit({ note: true }), 'Gone: takes bids[].note: string'],
    ['drops a value', INPUT, bid.extend({ in: z.enum(['a']) }), 'Gone: needs bids[].in: "b"'],
    ['demands more', INPUT, bid.extend({ at: z.string() }), 'Newly required: bids[].at'],
    ['demands an option', INPUT, bid.required(), 'Newly required: bids[].note'],
    ['changes a type', OUTPUT, bid.extend({ by: z.int() }), 'Gone: gives bids[].by: string'],
    ['may leave out', OUTPUT, bid.partial(), 'Gone: gives bids[].by: string'],
  ])('is a break if it %s', (_, verbs, changed, cause) => {
    expect(breaksOf(lines(verbs, bid), lines(verbs, changed))).toContain(cause);
  });

  it.each([
    ['asks for less', INPUT, bid.partial()],
    ['takes a new part', INPUT, bid.extend({ more: z.object({ id: z.string() }).optional() })],
    ['gives more', OUTPUT, bid.required().extend({ at: z.string() })],
  ])('is none if it %s', (_, verbs, changed) => {
    expect(breaksOf(lines(verbs, bid), lines(verbs, changed))).toEqual([]);
  });
});
