import type { Feature } from '../feature';
import { HealthController } from './health.controller';

export const health: Feature = { controllers: [HealthController] };
