import { answersTo, startOrder } from '@clearfall/host-testing';
import { expect, it } from 'vitest';
import { host } from './host';

it('begins a run by having settlement mark, and troubles no other service', async () => {
  const step = { notices: [{ type: 'open' }], command: { type: 'mark' } };
  expect(await answersTo(host, startOrder())).toMatchObject([
    { topic: 'clearfall.settlement.commands', message: { sequence: 1, step } },
    { topic: 'clearfall.run-updates', message: { phase: 'running' } },
  ]);
});
