import { defineService } from '@clearfall/decider';
import { closePositions, endWindow, followOrder } from './orders';
import { evolve, type State } from './state';
import { tearUpVoluntarily } from './voluntary';

export const tearUp = defineService<'tear-up', State>({
  name: 'tear-up',
  open: ({ book }) => ({
    accounts: book.accounts,
    contracts: book.contracts,
    inDefault: new Set(),
  }),
  evolve,
  decide(decision, command) {
    switch (command.type) {
      case 'voluntary-tear-up':
        return tearUpVoluntarily(decision, command);
      case 'tear-up':
        return followOrder(decision, command);
      case 'end-window':
        return endWindow(decision, command);
      case 'close-positions':
        return closePositions(decision, command);
    }
  },
});
