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
];
