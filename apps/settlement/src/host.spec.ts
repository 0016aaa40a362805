import { answersTo, openingStep } from '@clearfall/host-testing';
import { expect, it } from 'vitest';
import { host } from './host';

it('answers a step on the settlement topic', async () => {
  const entry = { service: 'settlement', events: [{ type: 'open' }] };
  expect(await answersTo(host, openingStep('settlement'))).toMatchObject([
    { topic: 'clearfall.coordinator.inbox', message: { type: 'step-taken', entry } },
  ]);
});
