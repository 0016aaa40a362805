import { defaultKey, defineService, withItems } from '@clearfall/decider';
import { EMPTY_LEDGER, post } from '@clearfall/ledger';
import { distribute, type State } from './distribution';

export const recovery = defineService<'recovery', State>({
  name: 'recovery',
  open: ({ rules }) => ({ rules, defaults: new Set(), claims: EMPTY_LEDGER }),
  evolve(state, event) {
    switch (event.type) {
      case 'note-defaults':
        return { ...state, defaults: withItems(state.defaults, event.defaults.map(defaultKey)) };
      case 'note-charges':
        return { ...state, claims: post(state.claims, 'charged', event.charges) };
      case 'recovered':
        return { ...state, claims: post(state.claims, 'recovered', [event]) };
      default:
        return state;
    }
  },
  decide(decision, command) {
    if (command.type === 'recovery') distribute(decision, command);
  },
});
