import type { Feature } from '../feature';
import { ComparisonController } from './comparison.controller';
import { Reports } from './reports';
import { ResultsController } from './results.controller';

export const results: Feature = {
  controllers: [ResultsController, ComparisonController],
  providers: [Reports],
};
