import { defineService } from '@clearfall/decider';
import { openDefaults } from './cooling-off';
import { cover } from './cover';
import { evolve, open } from './evolve';
import { releaseDeposits, reviseRequirements, withdraw } from './membership';
import { replenish } from './replenishment';
import type { State } from './state';

export const waterfall = defineService<'waterfall', State>({
  name: 'waterfall',
  open,
  evolve,
  decide(decision, command) {
    switch (command.type) {
      case 'replenish':
        return replenish(decision, command.when);
      case 'open-defaults':
        return openDefaults(decision, command);
      case 'cover':
        return cover(decision, command.when);
      case 'requirements':
        return reviseRequirements(decision, command);
      case 'withdrawal':
        return withdraw(decision, command);
      case 'release-deposits':
        return releaseDeposits(decision, command);
    }
  },
});
