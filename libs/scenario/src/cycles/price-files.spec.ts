import { describe, expect, it } from 'vitest';
import { BOOK, load, problems } from '../fixtures/load';

describe('price files', () => {
  const cl =
    'Date,Close\n2020-05-20,31\n2020-05-21,33.919998\n2020-05-25,1\n2020-05-26,34.35\n2020-05-27,32.81\n2020-05-28,9';
  const range = 'from: 2020-05-21, to: 2020-05-27';
  const priced = `${BOOK.replace(', price: 18.27', '')}prices: { ${range}, files: [{ file: cl, contract: CLK0, tick: 0.01 }] }\n`;

  it('give a cycle a day, merged with the written ones', async () => {
    const written = `cycles:
- { date: 2020-05-26, session: intraday }
- { date: 2020-05-27, prices: { CLK0: 30 }, events: [{ type: default, member: A }] }
- { date: 2020-06-01 }`;
    const { book, cycles, inputNotes = [] } = await load(priced + written, { cl });
    expect(book.contracts[0]!.price).toBe('31');
    expect(cycles.map((c) => [c.date, c.session, c.prices['CLK0'], c.events.length])).toEqual([
      ['2020-05-21', 'end-of-day', '33.92', 0],
      ['2020-05-26', 'intraday', undefined, 0],
      ['2020-05-26', 'end-of-day', '34.35', 0],
      ['2020-05-27', 'end-of-day', '30', 1],
      ['2020-06-01', 'end-of-day', undefined, 0],
    ]);
    expect(inputNotes.join()).toContain('2020-05-22');
    expect(inputNotes.join()).toContain('2020-05-25');
  });

  it('may head their columns with contracts', async () => {
    const { cycles } = await load(`${BOOK}prices: { ${range}, files: cl }`, {
      cl: cl.replace('Close', 'CLK0'),
    });
    expect(cycles).toHaveLength(3);
  });

  it.each([
    [priced.replace('contract: CLK0, ', ''), 'which contract "cl" prices'],
    [
      priced.replace('contract: CLK0', 'contract: CLK9').replace('1000', '1000, price: 1'),
      'unknown contract "CLK9"',
    ],
    [priced.replace('to: 2020', 'to: 2019'), 'is before 2020-05-21'],
  ])('refuse what they cannot place: %#', async (text, message) => {
    expect(await problems(text, { cl })).toEqual([expect.stringContaining(message)]);
  });
});
