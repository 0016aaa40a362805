import type { Feature } from '../feature';
import { Reports } from './reports';
import { ResultsController } from './results.controller';

export const results: Feature = { controllers: [ResultsController], providers: [Reports] };
