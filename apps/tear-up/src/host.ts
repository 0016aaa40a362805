import { rulesHost } from '@clearfall/hosts';
import { tearUp } from '@clearfall/tear-up';

export const host = rulesHost(tearUp);
