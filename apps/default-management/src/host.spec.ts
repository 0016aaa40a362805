import { answersTo, openingStep } from '@clearfall/host-testing';
import { expect, it } from 'vitest';
import { host } from './host';

it('answers a step on the default-management topic', async () => {
  const entry = { service: 'default-management', events: [{ type: 'open' }] };
  expect(await answersTo(host, openingStep('default-management'))).toMatchObject([
    { topic: 'clearfall.coordinator.inbox', message: { type: 'step-taken', entry } },
  ]);
});
