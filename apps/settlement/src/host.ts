import { rulesHost } from '@clearfall/hosts';
import { settlement } from '@clearfall/settlement';

export const host = rulesHost(settlement);
