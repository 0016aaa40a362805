import * as api from '@clearfall/contracts';
import { lazy, type ComponentType } from 'react';

export interface Section {
  path: string;
  title: string;
  /** It is in the menu of whoever may call this. */
  needs: api.Route;
  /** Everything under the path, with its own `<Routes>`. It is fetched when first opened. */
  Pages: ComponentType;
}

/** In the menu's order. A new section is one more entry here. */
export const SECTIONS: Section[] = [
  { path: '/runs', title: 'Runs', needs: api.listRuns, Pages: lazy(() => import('./runs/pages')) },
  {
    path: '/sweeps',
    title: 'Sweeps',
    needs: api.listSweeps,
    Pages: lazy(() => import('./sweeps/pages')),
  },
  {
    path: '/drills',
    title: 'Drills',
    needs: api.listDrills,
    Pages: lazy(() => import('./drills/pages')),
  },
  {
    path: '/feeds',
    title: 'Feeds',
    needs: api.listBooks,
    Pages: lazy(() => import('./feeds/pages')),
  },
  {
    path: '/tokens',
    title: 'Tokens',
    needs: api.listTokens,
    Pages: lazy(() => import('./tokens/pages')),
  },
];
