import { closeRun, openRun, runCycle } from '@clearfall/coordinator';
import { coordinatorHost } from '@clearfall/hosts';

export const host = coordinatorHost({ openRun, runCycle, closeRun });
