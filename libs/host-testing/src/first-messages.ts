import { commandsOf, COORDINATOR_INBOX, type ServiceName, type Setup } from '@clearfall/contracts';
import { rulesInForce } from '@clearfall/rulebook';
import { type Letter, letter } from '@clearfall/runtime';

const run = 'a-run';
const setup: Setup = {
  rules: rulesInForce('2025-03-03'),
  book: { members: [], accounts: [], contracts: [], holdings: [], rates: {} },
};

/** A run's first step for a service, which opens an empty clearing house. */
export function openingStep(service: ServiceName): Letter {
  const command = { type: 'open', ...setup } as const;
  const step = { service, cycle: 1, quote: false, notices: [], command };
  return letter(commandsOf(service), run, {
    type: 'step',
    run,
    sequence: 1,
    attempt: 0,
    after: 0,
    step,
  });
}

/** Starts an open run of an empty clearing house, with one cycle in which a price is given. */
export function startOrder(): Letter {
  const market = { prices: { ES: '4300' }, variation: {} };
  const cycle = { date: '2025-03-03', session: 'end-of-day' as const, ...market, events: [] };
  return letter(COORDINATOR_INBOX, run, { type: 'start', run, setup, cycles: [cycle], open: true });
}
