import fc from 'fast-check';
import { expect, test } from 'vitest';
import { serialiseReport } from './serialise';

const expected = (rows: unknown[]) =>
  `{\n  "rows": [\n    ${rows.map((row) => JSON.stringify(row)).join(',\n    ')}\n  ]\n}\n`;

test('rows are spelt as JSON.stringify spells them, whichever fields repeat', () => {
  const value = fc.oneof(
    fc.constantFrom('A', 'B', 1, -0, 1e21, undefined, null, ['x'], '\ud800', '"\\\n\x7f'),
    fc.string({ unit: 'binary', maxLength: 90, size: 'max' }),
    fc.double(),
  );
  const row = fc.oneof(fc.dictionary(fc.constantFrom('a', 'b', 'c', 'é"'), value), fc.nat());
  fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 60, size: 'max' }), (rows) => {
      expect(serialiseReport({ rows })).toBe(expected(rows));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a table longer than one piece loses nothing at the joins', () => {
  const rows = Array.from({ length: 20_000 }, (_, i) => ({ a: '×', b: i >> 3, c: 'same', d: i }));
  expect(serialiseReport({ rows: rows.values() })).toBe(expected(rows));
});
