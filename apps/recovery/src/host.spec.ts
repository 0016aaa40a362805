import { answersTo, openingStep } from '@clearfall/host-testing';
import { expect, it } from 'vitest';
import { host } from './host';

it('answers a step on the recovery topic', async () => {
  const entry = { service: 'recovery', events: [{ type: 'open' }] };
  expect(await answersTo(host, openingStep('recovery'))).toMatchObject([
    { topic: 'clearfall.coordinator.inbox', message: { type: 'step-taken', entry } },
  ]);
});
