import { RULES } from '@clearfall/specimens';
import { expect, it } from 'vitest';
import { chargedIn, claimsOn, EMPTY_LEDGER, payback, post } from './index';

const id = { default: 'A', waterfall: 'base' };
const payments = (amounts) => [
  {
    ...id,
    layer: 'assessment',
    rows: Object.entries(amounts).map(([party, amount]) => ({ party, amount })),
  },
];

it('pays back only what has not been recovered, and leaves earlier ledgers as they were', () => {
  const charged = post(EMPTY_LEDGER, 'charged', payments({ C: 100n, B: 300n }));
  const recovered = post(charged, 'recovered', payments({ B: 250n }));
  const repaid = (ledger) =>
    payback(id, 'assessment', claimsOn(ledger, id, 'assessment'), 200n, RULES.readings).rows.map(
      (row) => [row.party, row.amount],
    );
  expect(repaid(recovered)).toEqual([
    ['B', -50n],
    ['C', -100n],
  ]);
  expect(repaid(charged)).toEqual([
    ['B', -150n],
    ['C', -50n],
  ]);
  expect(chargedIn(recovered, id, 'assessment')).toBe(400n);
});
