import { answersTo, openingStep } from '@clearfall/host-testing';
import { expect, it } from 'vitest';
import { host } from './host';

it('answers a step on the tear-up topic', async () => {
  const entry = { service: 'tear-up', events: [{ type: 'open' }] };
  expect(await answersTo(host, openingStep('tear-up'))).toMatchObject([
    { topic: 'clearfall.coordinator.inbox', message: { type: 'step-taken', entry } },
  ]);
});
