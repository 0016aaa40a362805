import type { Route } from '@clearfall/contracts';
import { consolePages } from './console/feature';
import { books } from './books/feature';
import { drills } from './drills/feature';
import type { Feature } from './feature';
import { health } from './health/feature';
import { routesOf } from './http/handles';
import { openRuns } from './open-runs/feature';
import { openApi } from './openapi/feature';
import { results } from './results/feature';
import { runs } from './runs/feature';
import { scenarios } from './scenarios/feature';
import { signIn } from './sign-in/feature';
import { sweeps } from './sweeps/feature';

/** A new feature is one more entry here. */
export const FEATURES: Feature[] = [
  runs,
  results,
  openRuns,
  sweeps,
  scenarios,
  books,
  drills,
  signIn,
  health,
  openApi,
  consolePages,
];

export const ALL_ROUTES: Route[] = FEATURES.flatMap(({ controllers }) =>
  controllers.flatMap(routesOf),
);
