import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  compareIds,
  contractValue,
  formatCents,
  parseCents,
  splitProRata,
  splitWithCaps,
  sum,
  timesRoundedDown,
} from './index';

const seeded = { seed: 802, numRuns: 300 };
const amount = fc.bigInt({ min: 0n, max: 10n ** 24n });

describe('a pro rata split', () => {
  it('gives the cents left over to the largest remainders, ties to the earlier party', () => {
    expect(splitProRata(10001n, [1n, 1n, 1n])).toEqual([3334n, 3334n, 3333n]);
    expect(splitProRata(10n, [1n, 2n, 4n])).toEqual([1n, 3n, 6n]);
    expect(splitProRata(-10n, [1n, 2n, 4n])).toEqual([-1n, -3n, -6n]);
  });

  it('adds up exactly, and no share is a cent or more from its exact value', () => {
    const weights = fc.array(amount, { minLength: 1 }).filter((all) => sum(all) > 0n);
    fc.assert(
      fc.property(amount, weights, (total, all) => {
        const shares = splitProRata(total, all);
        expect(sum(shares)).toBe(total);
        shares.forEach((share, i) => {
          const error = share * sum(all) - total * all[i]!;
          expect(error < sum(all) && -error < sum(all)).toBe(true);
        });
      }),
      seeded,
    );
  });

  it('spreads what a capped party cannot take over the rest', () => {
    const parties = [
      { weight: 4n, cap: 200n },
      { weight: 2n, cap: 100n },
      { weight: 1n, cap: 10n },
    ];
    expect(splitWithCaps(280n, parties)).toEqual([180n, 90n, 10n]);
    expect(splitWithCaps(999n, parties)).toEqual([200n, 100n, 10n]);
  });

  it('never passes a cap', () => {
    const small = fc.bigInt({ min: 0n, max: 50n });
    fc.assert(
      fc.property(small, fc.array(fc.record({ weight: small, cap: small })), (total, parties) => {
        const shares = splitWithCaps(total, parties);
        const room = sum(parties.filter((p) => p.weight > 0n).map((p) => p.cap));
        expect(sum(shares)).toBe(total < room ? total : room);
        expect(shares.every((share, i) => share >= 0n && share <= parties[i]!.cap)).toBe(true);
      }),
      seeded,
    );
  });
});

describe('amounts', () => {
  it('value a contract to the cent, halves away from zero', () => {
    expect(contractValue('109.23046875', '2000')).toBe(21846094n);
    expect(contractValue('-0.005', '1')).toBe(-1n);
    expect(contractValue('-37.63', '1000')).toBe(-3763000n);
  });

  it('round a limit down', () => {
    expect(timesRoundedDown(101n, '2.75')).toBe(277n);
  });

  it('are read back as written', () => {
    expect(formatCents(-5n)).toBe('-0.05');
    fc.assert(
      fc.property(fc.bigInt(), (cents) => parseCents(formatCents(cents)) === cents),
      seeded,
    );
  });
});

it('orders ids by code point, not by UTF-16 unit', () => {
  expect(['😀', 'Ａ', 'a', 'B', '10', '9'].sort(compareIds)).toEqual('10 9 B a Ａ 😀'.split(' '));
});
