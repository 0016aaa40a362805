import { defineService } from '@clearfall/decider';
import { holdAuction } from './auctions';
import { declare } from './declarations';
import { evolve, open } from './evolve';
import { rank } from './irs-ranks';
import { determineLosses } from './losses';
import { offset, sell } from './market';
import { applyCustomerSurplus } from './pools';
import { port } from './porting';
import { finalize, useReserves } from './product-classes';
import type { State } from './state';

export const defaultManagement = defineService<'default-management', State>({
  name: 'default-management',
  open,
  evolve,
  decide(decision, command) {
    switch (command.type) {
      case 'declare':
        return declare(decision, command);
      case 'determine-losses':
        return determineLosses(decision, command);
      case 'rank':
        return rank(decision, command);
      case 'auction':
        return holdAuction(decision, command);
      case 'sale':
        return sell(decision, command);
      case 'offset':
        return offset(decision, command);
      case 'port':
        return port(decision, command);
      case 'customer-surplus':
        return applyCustomerSurplus(decision, command);
      case 'finalize':
        return finalize(decision, command);
      case 'use-reserves':
        return useReserves(decision, command);
    }
  },
});
