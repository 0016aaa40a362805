import { rulesHost } from '@clearfall/hosts';
import { recovery } from '@clearfall/recovery';

export const host = rulesHost(recovery);
