import { expect, it } from 'vitest';
import { visibleTo } from './visibility';

it('shows a member what is public, its own, and what it is the counterparty to', () => {
  const event = {
    total: 3n,
    support: { owner: 'CME', added: 1n },
    rows: [{ owner: 'A' }, { owner: 'B' }, { owner: 'C', counterparty: 'B' }, { party: 'CME' }],
  };
  expect(visibleTo('B', event)).toStrictEqual({
    total: 3n,
    rows: [{ owner: 'B' }, { owner: 'C', counterparty: 'B' }, { party: 'CME' }],
  });
  expect(visibleTo('B', { owner: 'A', rows: [{ owner: 'B' }] })).toBeUndefined();
});
