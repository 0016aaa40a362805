import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { breaksOfCommitted, committed } from './committed';
import { breakingChanges, type Schema } from './compatibility';
import { ASYNCAPI, asyncApi, MESSAGES, messageSchemas } from './documents';

describe('the committed message schemas', () => {
  it('are not broken by the contracts', () => {
    expect(breaksOfCommitted()).toEqual([]);
  });

  it('are up to date (npm run schemas)', () => {
    const stale = [[ASYNCAPI, asyncApi()] as const, ...messageSchemas()].filter(
      ([path, document]) => JSON.stringify(committed(path)) !== JSON.stringify(document),
    );
    expect(stale.map(([path]) => path)).toEqual([]);
  });

  it('would be broken by renaming a field deep inside an event', () => {
    const before = committed(`${MESSAGES}/clearfall.run-updates.json`);
    const after = JSON.parse(JSON.stringify(before).replaceAll('"party"', '"payer"'));
    expect(breakingChanges(before, after)).toContain(
      'An old reader would refuse $.entries[]<waterfall>.events[]<charged>.rows[].party: it may be missing',
    );
  });
});

describe('a change to a message', () => {
  const paid = z.object({
    type: z.literal('paid'),
    amount: z.string().regex(/^\d+$/),
    layer: z.enum(['fund', 'haircut']),
    days: z.int().min(1),
    shares: z.record(z.string(), z.string()),
  });
  const ended = z.object({ type: z.literal('ended') });
  const json = (...kinds: z.ZodObject[]) =>
    z.toJSONSchema(z.union(kinds), { io: 'input' }) as Schema;
  const breaks = (...kinds: z.ZodObject[]) => breakingChanges(json(paid, ended), json(...kinds));
  const changed = (shape: z.ZodRawShape) => [paid.extend(shape), ended];

  it.each([
    ['drops a field', [paid.omit({ amount: true }), ended], /old.*amount: it may be missing/],
    ['adds a required field', changed({ due: z.string() }), /new.*due: it may be missing/],
    ['changes a type', changed({ amount: z.number() }), /amount: a different type/],
    ['changes a pattern', changed({ amount: z.string().regex(/x/) }), /a different pattern/],
    ['adds a value', changed({ layer: z.enum(['fund', 'haircut', 'x']) }), /old.*layer: "x"/],
    ['drops a value', changed({ layer: z.enum(['fund']) }), /new.*layer: "haircut"/],
    ['widens a range', changed({ days: z.int().min(0) }), /old.*days: a different minimum/],
    ["changes a map's values", changed({ shares: z.record(z.string(), z.int()) }), /shares\[]/],
    ['adds a kind', [paid, ended, z.object({ type: z.literal('x') })], /old.*<x>: an unknown/],
    ['drops a kind', [paid], /new.*<ended>: an unknown kind/],
  ])('breaks a reader if it %s', (_, kinds, cause) => {
    expect(breaks(...kinds).join('\n')).toMatch(cause);
  });

  it('is safe if it adds an optional field, a description or a new order', () => {
    const more = paid.extend({
      due: z.string().optional(),
      days: z.int().min(1).describe('Days.'),
    });
    expect(breaks(ended, more)).toEqual([]);
  });
});
