import type { Feature } from '../feature';
import { ScenariosController } from './scenarios.controller';

export const scenarios: Feature = { controllers: [ScenariosController] };
