import { rulesHost } from '@clearfall/hosts';
import { waterfall } from '@clearfall/waterfall';

export const host = rulesHost(waterfall);
