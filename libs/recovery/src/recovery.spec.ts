import { rulesInForce } from '@clearfall/rulebook';
import { declared, given, millions, paid, RULES } from '@clearfall/specimens';
import { expect, it } from 'vitest';
import { recovery } from './service';

const id = { default: 'A', waterfall: 'base' };
const charge = (layer, party, amount) => ({
  ...id,
  layer,
  total: millions(amount),
  rows: [{ party, owner: party, amount: millions(amount) }],
});
const history = (rules) => [
  { type: 'open', rules },
  { type: 'note-defaults', defaults: [declared('A', { accounts: [] })] },
  {
    type: 'note-charges',
    charges: [
      charge('cme-contribution', 'CME', 100),
      charge('guaranty-fund', 'B', 300),
      charge('assessment', 'B', 100),
    ],
  },
];
const recovers = (amount) => ({ type: 'recovery', ...id, amount: millions(amount), at: 0 });

it('802.E: repays assessments in full before deposits', () => {
  const events = given(recovery, ...history(RULES)).when(recovers(200));
  expect(paid(events)).toEqual({ 'assessment B': 100, 'guaranty-fund B': 100 });
});

it('repaid them together before December 2016', () => {
  const events = given(recovery, ...history(rulesInForce('2016-12-11'))).when(recovers(200));
  expect(paid(events)).toEqual({ 'assessment B': 50, 'guaranty-fund B': 150 });
});

it('gives nobody more than they paid, and returns the rest to the estate', () => {
  const events = given(recovery, ...history(RULES), recovers(450)).when(recovers(80));
  expect(paid(events)).toEqual({ 'cme-contribution CME': 50 });
  expect(events.at(-1)).toMatchObject({ surplus: millions(30) });
});

it('rejects a recovery from a member that has not defaulted', () => {
  const events = given(recovery, ...history(RULES)).when({ ...recovers(1), default: 'B' });
  expect(events).toMatchObject([{ type: 'rejected', at: 0, clause: '802.E' }]);
});
