import { defaultManagement } from '@clearfall/default-management';
import { rulesHost } from '@clearfall/hosts';

export const host = rulesHost(defaultManagement);
