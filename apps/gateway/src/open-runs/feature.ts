import { COORDINATOR_INBOX } from '@clearfall/contracts';
import type { Feature } from '../feature';
import { OpenRuns } from './open-runs';
import { OpenRunsController } from './open-runs.controller';
import { Previews } from './previews';

export const openRuns: Feature = {
  controllers: [OpenRunsController],
  providers: [OpenRuns, Previews],
  writes: [COORDINATOR_INBOX],
};
