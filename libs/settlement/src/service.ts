import { defineService } from '@clearfall/decider';
import { electCloseOut, noticePastDue, valueCloseOut } from './close-out';
import { evolve, open } from './evolve';
import { mark } from './marking';
import { countOpenPositions, listHoldings, listPositions } from './positions';
import { meetShortfalls, missPay, payBack } from './shortfalls';
import type { State } from './state';
import { closeWindow, setHaircutDays } from './windows';

export const settlement = defineService<'settlement', State>({
  name: 'settlement',
  open,
  evolve,
  decide(decision, command) {
    switch (command.type) {
      case 'mark':
        return mark(decision, command);
      case 'haircut-days':
        return setHaircutDays(decision, command);
      case 'missed-pay':
        return missPay(decision, command);
      case 'meet-shortfalls':
        return meetShortfalls(decision, command);
      case 'pay-back':
        return payBack(decision, command);
      case 'close-window':
        return closeWindow(decision, command.waterfall);
      case 'past-due-notice':
        return noticePastDue(decision, command);
      case 'close-out':
        return electCloseOut(decision, command);
      case 'value-close-out':
        return valueCloseOut(decision, command);
      case 'list-positions':
        return listPositions(decision, command);
      case 'list-holdings':
        return listHoldings(decision);
      case 'count-open-positions':
        return countOpenPositions(decision);
    }
  },
});
