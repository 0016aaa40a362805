import { account, book, declared, given } from '@clearfall/specimens';
import { expect, it } from 'vitest';
import { tearUp } from './service';

const house = book(
  [],
  [account('A-1'), account('A-2'), account('B-1'), account('C-1', { class: 'futures-customer' })],
  { CL: { 'A-1': 10, 'A-2': -3, 'B-1': -4, 'C-1': -3 }, ES: { 'A-1': -2, 'B-1': 5, 'C-1': -3 } },
);
const { holdings } = house;
const afterDefault = given(
  tearUp,
  { type: 'open', book: house },
  { type: 'note-defaults', defaults: [declared('A', house)] },
);
const order = (fields) =>
  afterDefault.when({
    type: 'tear-up',
    at: 0,
    waterfall: 'base',
    method: 'line-by-line',
    holdings,
    window: 'open',
    ...fields,
  });
const ended = ([event]) =>
  event.rows.map((row) => `${row.account} ${row.quantity} ${row.contract}`);

it('802.B.8(b)(ii)(A): positions in default offset first, and the net is taken pro rata', () => {
  expect(ended(order({ window: 'last-cycle' }))).toEqual([
    ...['A-1 10 CL', 'A-2 -3 CL', 'B-1 -4 CL', 'C-1 -3 CL'],
    ...['A-1 -2 ES', 'B-1 2 ES'],
  ]);
});

it('802.B.8(c): a share ends in whole contracts', () => {
  expect(ended(order({ share: '0.5', products: ['CL'] }))).toEqual([
    'A-1 5 CL',
    'A-2 -1 CL',
    'B-1 -2 CL',
    'C-1 -2 CL',
  ]);
});

it('says how many of each contract ended, and how many of them came from survivors', () => {
  const [{ lines }] = order({ window: 'last-cycle', share: '0.35' });
  // 3 of CL's 10 longs end, against 1 of its 3 shorts in default. No whole ES does.
  expect(lines).toMatchObject([{ contract: 'CL', ended: 3, taken: 2, outOf: 7 }]);
});

it('802.B.8(c): a product may end early when nothing is open in default', () => {
  const command = { type: 'tear-up', at: 0, waterfall: 'base', holdings, window: 'open' };
  const events = given(tearUp, { type: 'open', book: house }).when({
    ...command,
    method: 'products',
    products: ['ES'],
  });
  expect(ended(events)).toEqual(['A-1 -2 ES', 'B-1 5 ES', 'C-1 -3 ES']);
});

it.each([
  ['outside a window', { window: 'none', products: ['CL'] }],
  ['everything before the last cycle', {}],
  ['everything, by listing every product', { method: 'products', products: ['CL', 'ES'] }],
])('rejects an order for %s', (_, fields) => {
  expect(order(fields)).toMatchObject([{ type: 'rejected', clause: '802.B.8(c)' }]);
});

it("802.B.8(a): a customer's position ends only with its consent", () => {
  const offer = { type: 'voluntary-tear-up', at: 0, account: 'C-1', contract: 'CL', holdings };
  expect(afterDefault.when({ ...offer, consent: false })).toMatchObject([{ type: 'rejected' }]);
  expect(ended(afterDefault.when({ ...offer, consent: true }))).toEqual(['A-1 3 CL', 'C-1 -3 CL']);
});
