import { answersTo, openingStep } from '@clearfall/host-testing';
import { expect, it } from 'vitest';
import { host } from './host';

it('answers a step on the waterfall topic', async () => {
  const entry = { service: 'waterfall', events: [{ type: 'open' }] };
  expect(await answersTo(host, openingStep('waterfall'))).toMatchObject([
    { topic: 'clearfall.coordinator.inbox', message: { type: 'step-taken', entry } },
  ]);
});
